import type { FormatName } from '@msgkit/catalog-core';
import type { Language } from './language.js';
import { c, objc } from './languages/c.js';
import { javascript } from './languages/javascript.js';
import { perl } from './languages/perl.js';
import { pythonBrace } from './languages/python-brace.js';
import { python } from './languages/python.js';
import { sh } from './languages/sh.js';
import { RARE_LANGUAGES } from './rare-languages.lazy.js';

const COMMON_LANGUAGES = { c, objc, python, 'python-brace': pythonBrace, javascript, perl, sh };

function isCommon(format: FormatName): format is keyof typeof COMMON_LANGUAGES {
  return format in COMMON_LANGUAGES;
}

export function languageOf(format: FormatName): Language {
  return isCommon(format) ? COMMON_LANGUAGES[format] : RARE_LANGUAGES[format];
}
