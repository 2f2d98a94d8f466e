/** GNU gettext takes these spellings, in any letter case, and warns of all others. */
const PORTABLE = new RegExp(
  `^(?:ASCII|US-ASCII|ANSI_X3\\.4-1968|ISO[-_]8859-(?:[1-9]|1[345])|KOI8-[RUT]|CP(?:850|866|874|932|949|950|125[0-7])|` +
    'GB2312|GBK|GB18030|EUC-(?:JP|KR|TW)|BIG5|BIG5-HKSCS|SHIFT_JIS|JOHAB|TIS-620|VISCII|GEORGIAN-PS|UTF-8)$',
  'i',
);

/** Whether GNU gettext itself knows this spelling of a charset's name. */
export function isPortableName(spelling: string): boolean {
  // Nearly every catalog is spared compiling the pattern.
  return spelling === 'UTF-8' || PORTABLE.test(spelling);
}

/** A name in capitals and without punctuation, which is where most spellings differ. */
export function squeezeName(spelling: string): string {
  return spelling.toUpperCase().replace(/[-_. ]/g, '');
}
