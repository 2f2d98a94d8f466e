import type { TermIndex } from '../term-index.js';
import type { Unit } from '../units.js';

/** A word is judged by this many of its uses. */
const MOST_USES = 12;

/** The name of an argument is looked for in this many. */
const MOST_SEARCHED = 500;

/** The share of its uses in which a word must have been copied to count as a name. */
const COPIED = 0.75;

const ARGUMENT = /<([^<>\n]+)>/g;

function argumentsOf(text: string): string[] {
  return Array.from(text.matchAll(ARGUMENT), (match) => match[1]!);
}

/** What the translators have made of single words. */
export class Lexicon {
  readonly #units: readonly Unit[];
  readonly #index: TermIndex;
  readonly #kept = new Map<string, boolean | undefined>();
  readonly #arguments = new Map<string, string>();

  constructor(units: readonly Unit[], index: TermIndex) {
    this.#units = units;
    this.#index = index;
  }

  /** The numbers of the units whose source has a form of the first word of a text. */
  #uses(text: string): ArrayLike<number> {
    const term = this.#index.phraseOf(text).terms[0];
    return term ? this.#index.textsWith(term) : [];
  }

  /** Whether translators leave a word as it is. Nothing is known of one that they have not met. */
  keeps(word: string): boolean | undefined {
    if (this.#kept.has(word)) return this.#kept.get(word);
    const uses = this.#uses(word);
    const count = Math.min(uses.length, MOST_USES);
    let copies = 0;
    for (let at = 0; at < count; at++) if (this.#units[uses[at]!]!.msgstr[0]!.includes(word)) copies++;
    const keeps = count === 0 ? undefined : word.length > 2 && copies > COPIED * count;
    this.#kept.set(word, keeps);
    return keeps;
  }

  /** What `<name>` is called in other usage lines. */
  argument(name: string): string {
    const own = this.#arguments.get(name) ?? this.#findArgument(name);
    this.#arguments.set(name, own);
    return own;
  }

  #findArgument(name: string): string {
    const uses = this.#uses(name);
    for (let at = 0; at < uses.length && at < MOST_SEARCHED; at++) {
      const { source, msgstr } = this.#units[uses[at]!]!;
      if (!source.msgid.includes(`<${name}>`)) continue;
      const [theirs, ours] = [argumentsOf(source.msgid), argumentsOf(msgstr[0]!)];
      if (theirs.length === ours.length) return ours[theirs.indexOf(name)] ?? name;
    }
    return name;
  }
}
