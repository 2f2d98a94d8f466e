/** The legacy charsets that GNU's manual calls portable. */
export const PORTABLE_CHARSETS = [
  'ASCII',
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 13, 14, 15].map((part) => `ISO-8859-${part}`),
  ...[850, 866, 874, 932, 949, 950, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257].map(
    (page) => `CP${page}`,
  ),
  ...'KOI8-R KOI8-U KOI8-T GB2312 EUC-JP EUC-KR EUC-TW BIG5 BIG5-HKSCS GBK GB18030'.split(' '),
  ...'SHIFT_JIS JOHAB TIS-620 VISCII GEORGIAN-PS'.split(' '),
];
