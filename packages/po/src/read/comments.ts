import {
  decodeFlags,
  encodeFlags,
  NONE,
  remembering,
  uniqueReferences,
  type Message,
  type Reference,
} from '@msgkit/catalog-core';
import { append } from './append.js';
import { readReferences } from './references.js';

export type Annotations = Pick<Message, 'comments' | 'extractedComments' | 'references' | 'fuzzy' | 'flags'>;

type Flags = Pick<Message, 'fuzzy' | 'flags'>;

const STICKY_FLAGS = /^= *[a-z][\w-]*(?:[:,]|\s*$)/;
export const NO_FLAGS: Flags = { fuzzy: false, flags: NONE };

/** GNU splits flags at spaces as well as commas, except that `range:` takes the next word with it. */
const FLAG_WORD = /range:[\s,]+[^\s,]+|[^\s,]+/g;

/** The flags between two commas. An unknown one that holds spaces, such as `placeholders:"a b"`, stays whole. */
function splitFlags(text: string): string[] {
  return (text.match(/(?:range:[\s,]+|"[^"]*"|[^,])+/g) ?? []).flatMap((item) => {
    const words = (item.match(FLAG_WORD) ?? []).map((word) => word.replace(/[\s,]+/, ' '));
    const allUnknown =
      words.length > 1 &&
      !words.includes('fuzzy') &&
      decodeFlags(words).unknown.length === new Set(words).size;
    return allUnknown ? [item.trim()] : words;
  });
}

function combineFlags(kept: Flags, text: string): Flags {
  const words = splitFlags(text);
  return {
    fuzzy: kept.fuzzy || words.includes('fuzzy'),
    flags: Object.freeze(
      encodeFlags(decodeFlags([...kept.flags, ...words.filter((word) => word !== 'fuzzy')])),
    ),
  };
}

function withoutLeadingSpace(text: string, from: number): string {
  return text.slice(text.charCodeAt(from) === 0x20 ? from + 1 : from);
}

/** Gathers the comment lines that stand before an entry. */
export class CommentReader {
  #comments: string[] | undefined;
  #extractedComments: string[] | undefined;
  #references: Reference[] | undefined;
  #flags = NO_FLAGS;
  /** The unknown flags of `#,` lines that a later one has replaced. */
  #earlierFlags: string[] | undefined;
  /** The `#=` lines of later GNU versions, which add to the flags wherever they stand. */
  #stickyFlags = '';
  /** The meaning of a `#,` line. A file has few, and messages that share one array share the work done on it later. */
  readonly flagsOf = remembering((text) => combineFlags(NO_FLAGS, text.slice(1)));

  readonly #keepsSourceComments: boolean;

  /** Without `sourceComments`, it passes over references and extracted comments. */
  constructor(sourceComments = true) {
    this.#keepsSourceComments = sourceComments;
  }

  /** Takes the text of one comment line, after its `#`. */
  add(text: string): void {
    switch (text.charAt(0)) {
      case ':':
        if (this.#keepsSourceComments) this.#references = readReferences(text, this.#references);
        break;
      case ',':
      case '!':
        this.#setFlags(text);
        break;
      case '.':
        if (this.#keepsSourceComments)
          this.#extractedComments = append(this.#extractedComments, withoutLeadingSpace(text, 1));
        break;
      default:
        if (text.charAt(0) === '=' && STICKY_FLAGS.test(text)) this.#stickyFlags += `,${text.slice(1)}`;
        else this.#comments = append(this.#comments, withoutLeadingSpace(text, 0));
    }
  }

  /** What has been gathered since the last call. */
  take(): Annotations {
    const { fuzzy, flags } = this.#stickyFlags === '' && !this.#earlierFlags ? this.#flags : this.#allFlags();
    const annotations = {
      comments: this.#comments ?? NONE,
      extractedComments: this.#extractedComments ?? NONE,
      references: this.#references ? uniqueReferences(this.#references) : NONE,
      fuzzy,
      flags,
    };
    this.#comments = this.#extractedComments = this.#references = this.#earlierFlags = undefined;
    this.#flags = NO_FLAGS;
    this.#stickyFlags = '';
    return annotations;
  }

  #allFlags(): Flags {
    const flags = (this.#earlierFlags ?? []).concat(this.#flags.flags);
    return combineFlags({ ...this.#flags, flags }, this.#stickyFlags);
  }

  /** In GNU a second `#,` line replaces the first. The flags that GNU does not know are still ours to keep. */
  #setFlags(text: string): void {
    if (this.#flags !== NO_FLAGS) {
      for (const flag of decodeFlags(this.#flags.flags).unknown) (this.#earlierFlags ??= []).push(flag);
    }
    this.#flags = this.flagsOf(text);
  }
}
