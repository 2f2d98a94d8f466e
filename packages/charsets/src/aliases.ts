import { squeezeName } from './names.js';

/** By canonical name, other names that differ in more than case and punctuation. */
const ALIASES: Readonly<Record<string, string>> = {
  ASCII: 'USASCII ANSIX341968 ISO646US US',
  'ISO-8859-1': 'LATIN1 L1 CP819',
  'ISO-8859-2': 'LATIN2 L2',
  'ISO-8859-3': 'LATIN3 L3',
  'ISO-8859-4': 'LATIN4 L4',
  'ISO-8859-5': 'CYRILLIC',
  'ISO-8859-6': 'ARABIC',
  'ISO-8859-7': 'GREEK',
  'ISO-8859-8': 'HEBREW ISO88598I',
  'ISO-8859-9': 'LATIN5 L5',
  'ISO-8859-10': 'LATIN6 L6',
  'ISO-8859-13': 'LATIN7 L7',
  'ISO-8859-14': 'LATIN8 L8',
  'ISO-8859-15': 'LATIN9 L9 LATIN0',
  'ISO-8859-16': 'LATIN10 L10',
  'KOI8-R': 'KOI8',
  MACINTOSH: 'MAC MACROMAN',
  CP932: 'WINDOWS31J SJISWIN',
  CP949: 'UHC KSC56011987',
  GB2312: 'EUCCN',
  GBK: 'CP936',
  'EUC-JP': 'UJIS',
  BIG5: 'BIGFIVE CNBIG5',
  SHIFT_JIS: 'SJIS MSKANJI',
  JOHAB: 'CP1361',
};

/** The one of `names` that a spelling such as `latin1`, `windows-1252` or `x-sjis` stands for. */
export function resolveName(spelling: string, names: readonly string[]): string | undefined {
  const wanted = squeezeName(spelling.replace(/^x-|:\d{4}$/gi, ''))
    .replace(/^(?:WINDOWS|WIN|MSCP|MS|IBM)(?=\d+$)/, 'CP')
    .replace(/^8859/, 'ISO8859');
  return names.find((name) => squeezeName(name) === wanted || ALIASES[name]?.split(' ').includes(wanted));
}
