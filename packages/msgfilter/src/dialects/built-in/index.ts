import type { Dialect } from '../dialect.js';
import type { DialectName } from '../names.js';
import { britishEnglish } from './british-english.js';
import { simplifiedChinese, traditionalChinese } from './chinese.js';
import { pseudo } from './pseudo.js';
import { serbianLatin } from './serbian-latin.js';
import { swissGerman } from './swiss-german.js';

/** Functions, so that no dictionary is built before it is used. */
export const BUILT_IN_DIALECTS: Readonly<Record<DialectName, () => Dialect>> = {
  'de-CH': swissGerman,
  'en-GB': britishEnglish,
  'sr-Latn': serbianLatin,
  'zh-TW': traditionalChinese,
  'zh-CN': simplifiedChinese,
  pseudo,
};
