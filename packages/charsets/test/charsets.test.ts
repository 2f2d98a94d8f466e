import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasGnu, PORTABLE_CHARSETS } from '#testing';
import {
  findCharset,
  findRawByte,
  findUnencodable,
  rawByte,
  recode,
  UTF8,
  withoutVariantMarks,
} from '../src/index.js';
import { MULTI_BYTE as BROWSER_TABLES } from '../src/multi-byte.browser.js';
import { TableDecoder } from '../src/table-decoder.js';
import { TableEncoder } from '../src/table-encoder.js';

const bytes = (hex) => Buffer.from(hex, 'hex');
const hex = (data) => data && Buffer.from(data).toString('hex');
const EVERY_PAIR = Buffer.from(Uint16Array.from({ length: 0x10000 }, (_, pair) => pair).buffer);

describe('legacy charsets', () => {
  it.each([
    ['ISO-8859-1', 'fc80', 'ü\x80'],
    ['CP1252', '80', '€'],
    ['KOI8-T', '80', 'қ'],
    ['VISCII', '0241', 'ẲA'],
    ['GEORGIAN-PS', 'c0', 'ა'],
    ['TIS-620', 'a1', 'ก'],
    ['CP1255', 'f9ccd1f9', '\ufb2cש'],
    ['EUC-JP', 'c6fca1c18eb18fb0a1', '日〜ｱ丂'],
    ['EUC-TW', 'c4a18ea2a1a1', '一乂'],
    ['JOHAB', '8861', '가'],
    ['BIG5', 'b35c5c', '許\\'],
    ['BIG5-HKSCS', '886288668745', 'Ê\u0304Ê\u{27267}'],
    ['GB18030', 'd6d0813081309439fc36', '中\x80😀'],
  ])('%s reads %s as %j, and writes it back', (name, codes, text) => {
    expect(findCharset(name).decode(bytes(codes))).toBe(text);
    expect(hex(findCharset(name).encode(text))).toBe(codes);
  });

  it.each([...PORTABLE_CHARSETS, 'UTF-8'])('%s gives back any bytes unchanged', (name) => {
    const charset = findCharset(name);
    const survives = (input) => Buffer.compare(charset.encode(charset.decode(input)), input) === 0;
    expect(survives(EVERY_PAIR)).toBe(true);
    const byte = fc.oneof(
      fc.nat(255),
      fc.constantFrom(0x8e, 0x8f, 0xa1, 0x81, 0x30, 0xf0, 0x90, 0xed, 0xf9, 0xd1, 0xcc),
    );
    fc.assert(fc.property(fc.array(byte, { maxLength: 40 }), (input) => survives(Uint8Array.from(input))));
  });

  it('keeps an invalid byte as a raw byte, and the quote after it as a quote', () => {
    expect(findCharset('EUC-JP').decode(bytes('c622'))).toBe(`${rawByte(0xc6)}"`);
    expect(findCharset('ASCII').decode(bytes('61e9'))).toBe(`a${rawByte(0xe9)}`);
  });

  it.each([
    ['CP932', 'fa5b', '∵', '81e6'],
    ['CP932', '879a', '∵', '81e6'],
    ['BIG5', 'a2cc', '十', 'a451'],
    ['EUC-TW', '8ea1c4a1', '一', 'c4a1'],
    ['GB18030', '95329031', '\u{20087}', 'fe51'],
  ])(
    '%s keeps the duplicate %s of %s, which is valid and converts as any other',
    (name, code, character, usual) => {
      const charset = findCharset(name);
      const text = charset.decode(bytes(code));
      expect(findRawByte(text)).toBe(-1);
      expect(hex(charset.encode(text))).toBe(code);
      expect(hex(charset.encode(character))).toBe(usual);
      expect(withoutVariantMarks(text)).toBe(character);
      expect(hex(UTF8.encode(text))).toBe(hex(Buffer.from(character)));
    },
  );

  it.each([
    ['ISO-8859-1', 'é€😀', '€'],
    ['GBK', '中😀', '😀'],
    ['VISCII', 'a\x02', '\x02'],
    ['BIG5-HKSCS', 'Ê\u0304a\u030c', '\u030c'],
  ])('%s refuses %j for lack of %j', (name, text, character) => {
    expect(findCharset(name).encode(text)).toBeUndefined();
    expect(findUnencodable(findCharset(name), text)).toBe(character);
  });

  it('finds nothing unencodable in a text that fits', () => {
    expect(findUnencodable(findCharset('latin1'), 'é')).toBeUndefined();
  });

  it('writes a look-alike where iconv does', () => {
    expect(hex(findCharset('CP932').encode('〜'))).toBe('8160');
  });

  it('takes ambiguous characters for wide in the same charsets as GNU', () => {
    const wide = PORTABLE_CHARSETS.filter((name) => findCharset(name).cjk);
    expect(wide.sort()).toEqual(['BIG5', 'CP949', 'EUC-JP', 'EUC-KR', 'EUC-TW', 'GB2312', 'GBK', 'JOHAB']);
  });
});

describe('the bytes of backslash and tilde', () => {
  const sjis = findCharset('SHIFT_JIS');

  it('are ASCII within the charset, as PO syntax needs', () => {
    expect(sjis.decode(bytes('5c7e'))).toBe('\\~');
    expect(recode('\\~', sjis, sjis)).toBe('\\~');
  });

  it('become currency signs on conversion, as in msgconv', () => {
    expect(recode('\\~', sjis, UTF8)).toBe('¥‾');
    expect(recode('\\~', findCharset('JOHAB'), UTF8)).toBe('₩~');
    expect(recode('\\~', findCharset('CP932'), UTF8)).toBe('\\~');
  });

  it('replace a yen sign only in recode, before the text is escaped', () => {
    expect(sjis.encode('¥n')).toBeUndefined();
    expect(recode('¥n', UTF8, sjis)).toBe('\\n');
  });
});

describe('UTF-8', () => {
  it.each(['c080', 'e08080', 'eda080', 'f4908080', 'e282', 'ff'])(
    'keeps the invalid %s as raw bytes',
    (codes) => {
      expect(UTF8.decode(bytes(`c3a9${codes}f09f9880`))).toBe(
        `é${[...bytes(codes)].map(rawByte).join('')}😀`,
      );
    },
  );

  it('does not take half of an astral character for a raw byte or a variant mark', () => {
    expect(hex(UTF8.encode(`\u{10080}\u{10001}${rawByte(0x80)}`))).toBe('f0908280f090808180');
  });
});

describe("the browser's tables", () => {
  it.each([
    ['EUC-JP', 'c6fc8fb0a1', '日丂'],
    ['SHIFT_JIS', '955c5cb1', '表\\ｱ'],
    ['BIG5', 'b35c', '許'],
    ['EUC-KR', 'b0a1', '가'],
    ['GB18030', 'd6d0813081309439fc36', '中\x80😀'],
  ])('read %s and lose no byte', (name, codes, text) => {
    const table = BROWSER_TABLES[name]();
    const decoder = new TableDecoder(table);
    expect(decoder.decode(bytes(codes))).toBe(text);
    expect(Buffer.compare(new TableEncoder(table).encode(decoder.decode(EVERY_PAIR)), EVERY_PAIR)).toBe(0);
  });
});

describe.skipIf(!hasGnu)('against iconv', () => {
  // From U+00A0 on, since iconv has its own ideas about ASCII in two charsets. Plane 14 holds tags, which it drops.
  const characters = Array.from({ length: 0x30000 - 0xa0 }, (_, index) =>
    String.fromCodePoint(index + 0xa0),
  ).filter((character) => character.isWellFormed());
  const iconv = (from, to, input) =>
    spawnSync('iconv', ['-c', '-f', from, '-t', to], { input, maxBuffer: 2 ** 24 }).stdout;
  const everything = Buffer.from(characters.join(' '));

  it.each(PORTABLE_CHARSETS)('%s has the same characters with the same codes', (name) => {
    const charset = findCharset(name);
    const codes = Buffer.from(
      iconv('UTF-8', name, everything).toString('latin1').replace(/ +/g, ' ').replace(/^ | $/g, ''),
      'latin1',
    );
    const ours = characters.filter((character) => charset.writesAs?.[character] ?? charset.encode(character));
    expect(Buffer.compare(charset.encode(recode(ours.join(' '), UTF8, charset)), codes)).toBe(0);
    expect(recode(charset.decode(codes), charset, UTF8) === iconv(name, 'UTF-8', codes).toString()).toBe(
      true,
    );
  });
});
