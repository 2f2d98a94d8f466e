import { unicodeEscape } from '@msgkit/catalog-core';
import { endOfMatch, isWordCharacter } from './characters.js';
import type { FlagRules } from './flags.js';
import type { Keywords } from './keywords.js';

/** Whether a call of `name` matters even if it stands in no other call that does. */
export function startsInterest(name: string, keywords: Keywords, flags: FlagRules): boolean {
  return keywords.has(name) || (flags.get(name)?.some(({ state }) => state !== 'pass') ?? false);
}

/** A pattern that finds at least all the names that start an interest. */
export function namesPattern(keywords: Keywords, flags: FlagRules): RegExp {
  const names = [...new Set([...keywords.keys(), ...flags.keys()])].filter(
    (name) => name !== '' && startsInterest(name, keywords, flags),
  );
  const escaped = names.map((name) => name.replace(/\W/g, (character) => `[${unicodeEscape(character)}]`));
  const areWords = names.every((name) => /^\w(?:.*\w)?$/.test(name));
  return new RegExp(areWords ? `\\b(?:${escaped.join('|') || '[]'})\\b` : `(?:${escaped.join('|')})`, 'g');
}

/** The start of any language's comment or string, or a line that goes on. */
const NOT_JUST_CODE = /[#;/*"'\\]/;

/** Whether the last line is plain code, so that no comment is left pending for the next file. */
function endsInCode(text: string): boolean {
  const last = text.slice(text.lastIndexOf('\n', text.length - 2) + 1);
  return last.endsWith('\n') && last.trim() !== '' && !NOT_JUST_CODE.test(last);
}

/**
 * Most code is far from any message. While no call of interest is open and no comment is pending, a scanner needs to
 * see only strings, comments and the names of interest, and the regular-expression engine finds those much faster.
 */
export class Skipper {
  /** The offset right after each name of interest, also of those in strings and comments. */
  readonly nameEnds: number[] = [];
  readonly #text: string;
  readonly #plain: RegExp;
  readonly #isWord: (code: number) => boolean;
  readonly #mayEndEarly: boolean;
  #namesPassed = 0;
  #target = -1;
  #endOfPlain = -1;

  /** `plain` is a sticky pattern for a run of characters that start no string and no comment. */
  constructor(text: string, names: RegExp, plain: RegExp, isWord = isWordCharacter) {
    this.#text = text;
    this.#plain = plain;
    this.#isWord = isWord;
    this.#mayEndEarly = endsInCode(text);
    names.lastIndex = 0;
    while (names.test(text)) this.nameEnds.push(names.lastIndex);
  }

  /** Where to go on from `at`: one token before the next thing to see, since that token can change its meaning. */
  skip(at: number): number {
    if (at <= this.#target) return at;
    const text = this.#text;
    while ((this.nameEnds[this.#namesPassed] ?? Infinity) <= at) this.#namesPassed++;
    const nameEnd = this.nameEnds[this.#namesPassed];
    if (nameEnd === undefined && this.#mayEndEarly) return text.length;
    if (this.#endOfPlain < at) this.#endOfPlain = endOfMatch(this.#plain, text, at);
    this.#target = this.#startOfWord(Math.min((nameEnd ?? Infinity) - 1, this.#endOfPlain), at);

    let stop = this.#target;
    while (stop > at && text.charCodeAt(stop - 1) <= 0x20) stop--;
    return Math.max(at, Math.min(this.#startOfWord(stop, at), stop - 1));
  }

  #startOfWord(end: number, limit: number): number {
    let start = end;
    while (start > limit && this.#isWord(this.#text.charCodeAt(start - 1))) start--;
    return start;
  }
}
