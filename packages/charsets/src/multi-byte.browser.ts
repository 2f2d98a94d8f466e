// A page should not download half a megabyte of tables that its browser has already, so these are read out of
// `TextDecoder`. They follow the WHATWG Encoding Standard, which lacks EUC-TW and JOHAB and differs from glibc in a few
// symbols. What is decoded still encodes to the same bytes.
import { buildTable } from './build-table.js';
import type { CodeTable, Stretch } from './code-table.js';
import { fourByteCode } from './four-byte.js';

const BASIC_FOUR_BYTE_CODES = 39420;
const ASTRAL_STRETCH: Stretch = [189000, 0x10000, 0x100000];

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function bytesOf(code: number): Uint8Array {
  return Uint8Array.from(
    [24, 16, 8, 0].filter((shift) => code >>> shift !== 0),
    (shift) => code >>> shift,
  );
}

function probe(label: string, longCodes: readonly number[] = []): CodeTable {
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  const texts = new Map<number, string>();
  const firstCodes = new Map<number, number>();
  for (const code of [...range(0x80, 0xff), ...range(0x8140, 0xfefe), ...longCodes]) {
    if (code <= 0xffff && texts.has(code >>> 8)) continue;
    const text = decoder.decode(bytesOf(code));
    const point = text.codePointAt(0) ?? 0;
    if (point < 0x80 || text.includes('\ufffd')) continue;
    texts.set(code, text);
    if (text === String.fromCodePoint(point) && !firstCodes.has(point)) firstCodes.set(point, code);
  }
  return buildTable(texts, (point) => firstCodes.get(point));
}

function probeGb18030(): CodeTable {
  const table = probe('gb18030', range(0, BASIC_FOUR_BYTE_CODES - 1).map(fourByteCode));
  return { ...table, stretches: [...(table.stretches ?? []), ASTRAL_STRETCH] };
}

export const MULTI_BYTE: Readonly<Record<string, () => CodeTable>> = {
  BIG5: () => probe('big5'),
  'BIG5-HKSCS': () => probe('big5'),
  CP932: () => probe('shift_jis'),
  CP949: () => probe('euc-kr'),
  CP950: () => probe('big5'),
  'EUC-JP': () =>
    probe(
      'euc-jp',
      range(0xa1, 0xfe).flatMap((row) => range(0x8f00a1 + row * 256, 0x8f00fe + row * 256)),
    ),
  'EUC-KR': () => probe('euc-kr'),
  GB18030: probeGb18030,
  GB2312: () => probe('gbk'),
  GBK: () => probe('gbk'),
  SHIFT_JIS: () => probe('shift_jis'),
};
