import { CONTROL_ESCAPES } from '@msgkit/catalog-core';
import { characterNamed } from '../core/character-names.lazy.js';
import { endOfMatch, escapedByte, escapedCharacter } from '../core/characters.js';

/** A way to read the escapes of Emacs Lisp. */
export interface Escapes {
  /** Matches one escape, from its backslash on. It is sticky, for use on character literals. */
  readonly pattern: RegExp;
  /** The offset of the quote that ends a string, or the length of the text. */
  findEnd(text: string, from: number): number;
  /** The value of what stands between the quotes of a string. */
  unescape(body: string): string;
}

const LETTERS: Readonly<Record<string, string>> = {
  ...CONTROL_ESCAPES,
  d: '\x7f',
  e: '\x1b',
  '\n': '',
  ' ': '',
};
const PLAIN_TEXT = /[^"\\]*/y;
const MODIFIER = /\\(?:\^|[CMSHAs]-)/g;
const MODIFIERS = /^(?:\\(?:\^|[CMSHAs]-))+/;

function applyModifier(character: string, modifier: string): string {
  const code = character.charCodeAt(0);
  if (modifier === '\\S-') return code < 0x80 ? character.toUpperCase() : character;
  if (modifier === '\\M-') return escapedByte(code | 0x80);
  if (modifier !== '\\^' && modifier !== '\\C-') return character;
  if (character === '?') return '\x7f';
  return /[ @-_a-z]/.test(character) ? String.fromCharCode(code & 0x1f) : character;
}

function defineEscapes(plain: string, read: (escape: string) => string | undefined): Escapes {
  const source = `(?:${MODIFIER.source})+(?:\\\\(?:${plain})|[^])|\\\\(?:${plain})`;
  const everywhere = new RegExp(source, 'g');
  const readEscape = (escape: string): string => {
    const modifiers = MODIFIERS.exec(escape)?.[0] ?? '';
    const base = escape.slice(modifiers.length);
    const value = base.startsWith('\\') ? (read(base) ?? LETTERS[base.slice(1)] ?? base.slice(1)) : base;
    return (modifiers.match(MODIFIER) ?? []).reduceRight(applyModifier, value);
  };
  const pattern = new RegExp(source, 'y');
  const findEnd = (text: string, from: number): number => {
    let at = endOfMatch(PLAIN_TEXT, text, from);
    while (text[at] === '\\')
      at = endOfMatch(PLAIN_TEXT, text, Math.max(endOfMatch(pattern, text, at), at + 1));
    return at;
  };
  return {
    pattern,
    findEnd,
    unescape: (body) => (body.includes('\\') ? body.replace(everywhere, readEscape) : body),
  };
}

function numberOf(escape: string): number | undefined {
  if (/^\\[0-7]/.test(escape)) return parseInt(escape.slice(1), 8);
  return /^\\[xuU]/.test(escape) ? parseInt(`0${escape.slice(2)}`, 16) : undefined;
}

/** GNU gettext knows no Unicode escapes, takes every number for a byte, and drops a `\s` that no hyphen follows. */
export function gettextEscapes(): Escapes {
  return defineEscapes('[0-7]{1,3}|x[\\da-fA-F]*|[CMSHAs]?[^]', (escape) => {
    if (/^\\[CMSHAs]/.test(escape)) return escape.slice(2);
    const number = /^\\[uU]/.test(escape) ? undefined : numberOf(escape);
    return number === undefined ? undefined : escapedByte(number);
  });
}

/** The escapes as Emacs itself reads them. A raw byte has no place in a catalog, and becomes its Latin-1 character. */
export function emacsEscapes(): Escapes {
  return defineEscapes(
    '[0-7]{1,3}|x[\\da-fA-F]*|u[\\da-fA-F]{4}|U[\\da-fA-F]{8}|N\\{[^}"]*\\}|[^]',
    (escape) => {
      if (escape === '\\s') return ' ';
      const name = /^\\N\{(.*)\}$/s.exec(escape)?.[1]?.replace(/\s+/g, ' ');
      if (name !== undefined && !name.startsWith('U+')) return characterNamed(name) ?? escape;
      const number = name === undefined ? numberOf(escape) : parseInt(name.slice(2), 16);
      return number === undefined ? undefined : (escapedCharacter(number)?.toWellFormed() ?? '\ufffd');
    },
  );
}
