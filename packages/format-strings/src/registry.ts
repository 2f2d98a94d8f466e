import type { FormatName } from '@msgkit/catalog-core';
import type { Language } from './language.js';
import { c, objc } from './languages/c.js';
import { javascript } from './languages/javascript.js';
import { perl } from './languages/perl.js';
import { pythonBrace } from './languages/python-brace.js';
import { python } from './languages/python.js';
import { sh } from './languages/sh.js';

const LANGUAGES: Partial<Record<FormatName, Language>> = {
  c,
  objc,
  python,
  'python-brace': pythonBrace,
  javascript,
  perl,
  sh,
};

export function languageOf(format: FormatName): Language {
  return LANGUAGES[format] ?? { title: format, parse: () => undefined, compare: () => undefined };
}
