import {
  createMessage,
  decodeFlags,
  encodeFlags,
  uniqueReferences,
  type Message,
  type Range,
  type Reference,
} from '@msgkit/catalog-core';
import type { SyntaxCheck } from '../options.js';
import type { FormatStates } from './formats.js';
import type { Directive } from './notes.js';

function endsWith(list: readonly string[], tail: readonly string[]): boolean {
  const offset = list.length - tail.length;
  return offset >= 0 && tail.every((item, index) => item === list[offset + index]);
}

/** A message of the template, which grows with each use that is found. */
export class Entry {
  /** The parts that uses in source do not add to. */
  base: Message;
  formats: FormatStates = new Map();
  readonly references: Reference[] = [];
  readonly extractedComments: string[] = [];
  checks: Map<SyntaxCheck, boolean> | undefined;
  /** Whether any source file uses it, and not only a PO file has it. */
  inSource = false;
  #range: Range | undefined;
  #wrap: boolean | undefined;
  #unknownFlags: readonly string[] = [];

  constructor(base: Message) {
    this.base = base;
  }

  /** The comments of one use. They are left out if the use before brought the same. */
  addComments(lines: readonly string[]): void {
    if (!endsWith(this.extractedComments, lines)) for (const line of lines) this.extractedComments.push(line);
  }

  applyDirective({ formats, range, wrap, checks }: Directive): void {
    for (const [format, state] of formats) this.formats.set(format, state);
    for (const [check, isOn] of checks) (this.checks ??= new Map()).set(check, isOn);
    this.#wrap = wrap ?? this.#wrap;
    const known = this.#range ?? range;
    if (range && known)
      this.#range = { min: Math.min(known.min, range.min), max: Math.max(known.max, range.max) };
  }

  /** Takes in the same message from a PO file. As in GNU, comments and references add up, and its flags replace ours. */
  absorb(message: Message): void {
    const { formats, range, wrap, unknown } = decodeFlags(message.flags);
    if (message !== this.base)
      this.base = {
        ...this.base,
        fuzzy: message.fuzzy,
        comments: this.base.comments.concat(message.comments),
      };
    for (const comment of message.extractedComments) this.extractedComments.push(comment);
    for (const reference of message.references) this.references.push(reference);
    this.formats = new Map(formats);
    this.#range = range;
    this.#wrap = wrap;
    this.#unknownFlags = unknown;
  }

  /** `share` gives messages with equal flags the same array, on which the printer's caches depend. */
  toMessage(share: (flags: string[]) => readonly string[]): Message {
    const formats = new Map([...this.formats].filter(([, state]) => state !== 'impossible'));
    return createMessage({
      ...this.base,
      extractedComments: this.extractedComments,
      references: uniqueReferences(this.references),
      flags: share(
        encodeFlags({ formats, range: this.#range, wrap: this.#wrap, unknown: this.#unknownFlags }),
      ),
    });
  }
}
