import type { Encoding, Language } from '../core/language.js';
import type { Literal, Scan } from '../core/scan.js';
import { emacsEscapes } from '../elisp/escapes.js';
import { lispLanguage } from '../elisp/language.js';
import { scanLisp } from '../elisp/scanner.js';
import { scanCDocstrings } from './c-docstrings.js';
import { scanEmbedded } from './embedded.js';
import { scanLispDocstrings } from './lisp-docstrings.js';
import { cMessageKeywords, lispMessageFlags, lispMessageKeywords, scanForShownText } from './messages.js';

/** The charset of a `-*- coding: ... -*-` line, without Emacs's words for the line ends and its own extension of UTF-8. */
function declaredCharset(start: string): string | undefined {
  const name = /^.*-\*-.*\bcoding: *([\w-]+)/.exec(start)?.[1];
  return name
    ?.replace(/-(?:unix|dos|mac)$/, '')
    .replace(/^utf-8-.*|^prefer-utf-8$/, 'utf-8')
    .replace(/^iso-(?=latin)/, '');
}

const ENCODING: Encoding = { standard: 'UTF-8', declared: declaredCharset, latin1Escapes: true };

/** Emacs Lisp for `--emacs`. A message must be the very string that the program has, so escapes are read as Emacs does. */
export function lispMessages(plain: Language): Language {
  const escapes = emacsEscapes();
  return {
    ...plain,
    keywords: lispMessageKeywords(),
    flags: lispMessageFlags(),
    encoding: ENCODING,
    scan: (text, scan) => scanLisp(text.replaceAll('\r\n', '\n'), scanForShownText(scan), escapes),
  };
}

export function cMessages(plain: Language): Language {
  const scanSpec = (code: Literal, scan: Scan): void =>
    scanEmbedded(lispMessages(lispLanguage()), code, scan);
  return {
    ...plain,
    keywords: [...plain.keywords, ...cMessageKeywords()],
    encoding: ENCODING,
    scan: (text, scan) => plain.scan(text, scanForShownText(scan, scanSpec)),
  };
}

export function lispDocstrings(): Language {
  const escapes = emacsEscapes();
  return {
    ...cDocstrings(),
    scan: (text, scan) => scanLispDocstrings(text.replaceAll('\r\n', '\n'), scan, escapes),
  };
}

/** A doc string is never a format string, whatever percent signs it has. */
export function cDocstrings(): Language {
  return { keywords: [], flags: [], formats: [], encoding: ENCODING, scan: scanCDocstrings };
}
