import { endOfMatch, isWordCharacter } from './characters.js';
import type { FlagRules } from './flags.js';
import type { Keywords } from './keywords.js';

/** Whether a call of `name` matters even if it stands in no other call that does. */
export function startsInterest(name: string, keywords: Keywords, flags: FlagRules): boolean {
  return keywords.has(name) || (flags.get(name)?.some(({ state }) => state !== 'pass') ?? false);
}

/** A pattern that finds at least all the names that start an interest. */
export function namesPattern(keywords: Keywords, flags: FlagRules): RegExp {
  const names = [...new Set([...keywords.keys(), ...flags.keys()])].filter((name) =>
    startsInterest(name, keywords, flags),
  );
  const escaped = names.map((name) => name.replace(/\W/g, (character) => `[\\u${hex(character)}]`));
  const areWords = names.every((name) => /^\w(?:.*\w)?$/.test(name));
  return new RegExp(areWords ? `\\b(?:${escaped.join('|') || '[]'})\\b` : `(?:${escaped.join('|')})`, 'g');
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, '0');
}

/**
 * Most code is far from any message. While no call of interest is open and no comment is pending, a scanner needs to
 * see only strings, comments and the names of interest, and the regular-expression engine finds those much faster.
 */
export class Skipper {
  readonly #text: string;
  readonly #names: RegExp;
  readonly #plain: RegExp;
  readonly #isWord: (code: number) => boolean;
  #nextName = -1;
  #endOfPlain = -1;

  /** `plain` is a sticky pattern for a run of characters that start no string and no comment. */
  constructor(text: string, names: RegExp, plain: RegExp, isWord = isWordCharacter) {
    this.#text = text;
    this.#names = names;
    this.#plain = plain;
    this.#isWord = isWord;
  }

  /** Where to go on from `at`: one token before the next thing to see, since that token can change its meaning. */
  skip(at: number): number {
    const text = this.#text;
    if (at <= this.#nextName && at <= this.#endOfPlain) return at;
    if (this.#nextName < at) {
      this.#names.lastIndex = at;
      this.#nextName = this.#names.exec(text)?.index ?? text.length;
    }
    if (this.#endOfPlain < at) this.#endOfPlain = endOfMatch(this.#plain, text, at);
    let stop = this.#startOfWord(Math.min(this.#nextName, this.#endOfPlain), at);
    while (stop > at && text.charCodeAt(stop - 1) <= 0x20) stop--;
    return Math.max(at, Math.min(this.#startOfWord(stop, at), stop - 1));
  }

  #startOfWord(end: number, limit: number): number {
    let start = end;
    while (start > limit && this.#isWord(this.#text.charCodeAt(start - 1))) start--;
    return start;
  }
}
