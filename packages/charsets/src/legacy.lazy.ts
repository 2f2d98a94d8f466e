import { resolveName } from './aliases.js';
import type { Charset } from './charset.js';
import type { CodeTable } from './code-table.js';
import { MULTI_BYTE } from './multi-byte.js';
import { TableDecoder } from './table-decoder.js';
import { TableEncoder } from './table-encoder.js';
import { SINGLE_BYTE } from './tables/single-byte.generated.js';

/** GNU leaves out SHIFT_JIS, CP932, CP950, GB18030 and BIG5-HKSCS, although they are East Asian too. */
const WIDE_AMBIGUOUS = ['EUC-JP', 'EUC-KR', 'EUC-TW', 'GB2312', 'GBK', 'BIG5', 'CP949', 'JOHAB'];

const found = new Map<string, Charset>();

function createCharset(name: string, table: CodeTable): Charset {
  let decoder: TableDecoder | undefined;
  let encoder: TableEncoder | undefined;
  return {
    name,
    cjk: WIDE_AMBIGUOUS.includes(name),
    readsAs: table.readsAs,
    writesAs: table.writesAs,
    decode: (bytes) => (decoder ??= new TableDecoder(table)).decode(bytes),
    encode: (text) => (encoder ??= new TableEncoder(table)).encode(text),
  };
}

function load(name: string): Charset | undefined {
  const table = SINGLE_BYTE[name] ?? MULTI_BYTE[name]?.();
  return table && createCharset(name, table);
}

/** Any charset but UTF-8. All spellings of a name give the same object. */
export function findLegacyCharset(spelling: string): Charset | undefined {
  const known = found.get(spelling);
  if (known) return known;
  const name = resolveName(spelling, [...Object.keys(SINGLE_BYTE), ...Object.keys(MULTI_BYTE)]);
  if (name === undefined) return undefined;
  const charset = found.get(name) ?? load(name);
  if (charset) found.set(name, charset).set(spelling, charset);
  return charset;
}
