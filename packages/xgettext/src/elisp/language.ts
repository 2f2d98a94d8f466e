import type { Language } from '../core/language.js';
import { gettextEscapes } from './escapes.js';
import { scanLisp } from './scanner.js';

export function lispLanguage(): Language {
  const escapes = gettextEscapes();
  return {
    keywords: ['_'],
    flags: ['_:1:pass-elisp-format', 'format:1:elisp-format'],
    formats: ['elisp'],
    encoding: { standard: 'ASCII' },
    scan: (text, scan) => scanLisp(text, scan, escapes),
  };
}
