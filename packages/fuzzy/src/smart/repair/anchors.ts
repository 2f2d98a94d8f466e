// Finds the place in a translation that answers to a place in its source.
import { align, type Hunk } from './align.js';
import type { Draft } from './edits.js';
import { isPunctuation, spaceBefore, textOf, type Text, type Token } from './tokens.js';

/** The texts of a repair. Where all that changed needs translating, the translation is never taken apart. */
export class Anchored {
  readonly from: Text;
  readonly to: Text;
  readonly #draft: Draft;
  #translation: Text | undefined;
  #anchors: readonly number[] | undefined;

  constructor(draft: Draft) {
    this.#draft = draft;
    this.from = textOf(draft.from);
    this.to = textOf(draft.to);
  }

  get translation(): Text {
    return (this.#translation ??= textOf(this.#draft.translation));
  }

  /** For each token of the old source, the same token in the translation, or -1. */
  get anchors(): readonly number[] {
    return (this.#anchors ??= anchorsOf(this.from, this.translation));
  }
}

/** Tokens from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Tokens of the translation, or `done` if it has the change already. */
type Location = Span | 'done';

const NONE = -1;

/** The arguments of a usage line are translated, but keep their order. Words shorter than `shortest` pair with nothing. */
function anchorKeys({ tokens }: Text, shortest: number): string[] {
  const keys: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const { kind, text, key } = tokens[at]!;
    keys.push(kind === 'argument' ? '<>' : kind === 'word' && text.length < shortest ? '' : key);
  }
  return keys;
}

function isQuoted(keys: readonly string[], at: number): boolean {
  return at > 0 && at + 1 < keys.length && keys[at - 1] === '"' && keys[at + 1] === '"';
}

/** Pairs tokens in order, and then those that the translator has moved. */
function anchorsOf(source: Text, translation: Text): number[] {
  // A short word that both languages have, such as "a" or "in", is chance.
  const keys = anchorKeys(source, 3);
  const ownKeys = anchorKeys(translation, 0);
  const anchors = align(keys, ownKeys);
  for (let at = 0; at < keys.length; at++) {
    if (isPunctuation(source.tokens[at]!)) continue;
    const key = keys[at]!;
    const moved = anchors[at] === NONE ? ownKeys.indexOf(key) : NONE;
    if (moved !== NONE && moved === ownKeys.lastIndexOf(key) && keys.indexOf(key) === keys.lastIndexOf(key))
      anchors[at] = moved;
    // Quotes belong to what they enclose, wherever that went.
    const own = anchors[at]!;
    if (own === NONE || !isQuoted(keys, at) || !isQuoted(ownKeys, own)) continue;
    anchors[at - 1] = own - 1;
    anchors[at + 1] = own + 1;
  }
  return anchors;
}

/** Whether the translation has some tokens at a place, and not because the old source has them. */
function hasOwn(at: number, wanted: readonly Token[], { translation, anchors }: Anchored): boolean {
  return (
    at >= 0 &&
    wanted.every(({ key }, offset) => translation.keys[at + offset] === key) &&
    !anchors.includes(at)
  );
}

/** Of the places after a hunk's left neighbour and before its right, the one for its new tokens. */
function chooseSide(
  { start, newStart, newEnd }: Hunk,
  { from, to }: Anchored,
  afterLeft: number,
  beforeRight: number,
): number {
  const added = to.tokens.slice(newStart, newEnd);
  const clingsLeft = newStart > 0 && spaceBefore(to, newStart) === '';
  const clingsRight = newEnd < to.tokens.length && spaceBefore(to, newEnd) === '';
  if (start === from.tokens.length && added[0]!.kind === 'mark' && added.length > 1) return beforeRight;
  if (added.every(isPunctuation) && clingsLeft !== clingsRight) return clingsLeft ? afterLeft : beforeRight;
  return afterLeft === NONE || (clingsRight && !clingsLeft && beforeRight !== NONE) ? beforeRight : afterLeft;
}

/** The place for new tokens or a changed space: beside a neighbour that the translation has too, or at its edge. */
function locateInsertion(hunk: Hunk, texts: Anchored): Location | undefined {
  const { from, to, translation, anchors } = texts;
  const isFirst = hunk.start === 0;
  const isLast = hunk.start === from.tokens.length;
  const afterLeft = isFirst ? 0 : anchors[hunk.start - 1]! + 1 || NONE;
  const beforeRight = isLast ? translation.tokens.length : anchors[hunk.start]!;
  const added = to.tokens.slice(hunk.newStart, hunk.newEnd);
  if (added.length === 0) {
    const at = afterLeft === NONE ? beforeRight : afterLeft;
    const isCertain = at !== NONE && (afterLeft === beforeRight || spaceBefore(translation, at).length > 1);
    return isCertain ? { start: at, end: at } : undefined;
  }
  // A word that comes first or last in a sentence need not in its translation.
  if (isFirst && beforeRight === NONE && added.at(-1)!.kind === 'word') return undefined;
  if (isLast && afterLeft === NONE && added[0]!.kind === 'word') return undefined;
  const at = chooseSide(hunk, texts, afterLeft, beforeRight);
  if (at === NONE) return undefined;
  return hasOwn(at, added, texts) || hasOwn(at - added.length, added, texts)
    ? 'done'
    : { start: at, end: at };
}

function isInCompound({ text, tokens }: Text, { start, end }: Span): boolean {
  return text[tokens[start]!.start - 1] === '-' || text[tokens[end - 1]!.end] === '-';
}

/** Old tokens that the translator has copied. Quotes of the translator's own go with them, unless bare text comes in. */
function locateCopy(copy: Span, hunk: Hunk, { from, to, translation, anchors }: Anchored): Span | undefined {
  const isDeletion = hunk.newStart === hunk.newEnd;
  // Taking "Commit" out of "Commit-Objekt" would leave a stump.
  if (isDeletion && isInCompound(translation, copy) && !isInCompound(from, hunk)) return undefined;
  const isOwnQuote = (at: number): boolean => translation.keys[at] === '"' && !anchors.includes(at);
  const dropsQuotes =
    (isDeletion || to.keys[hunk.newStart] === '"') && isOwnQuote(copy.start - 1) && isOwnQuote(copy.end);
  return dropsQuotes ? { start: copy.start - 1, end: copy.end + 1 } : copy;
}

/** Old tokens that were translated: all that stands between the same punctuation, or between it and an edge. */
function locateEnclosed({ start, end }: Hunk, { from, translation, anchors }: Anchored): Span | undefined {
  const markAt = (at: number): number => (isPunctuation(from.tokens[at]!) ? anchors[at]! : NONE);
  const isLast = end === from.tokens.length;
  let left = markAt(start);
  if (left === NONE) left = start === 0 ? 0 : markAt(start - 1) + 1 || NONE;
  let right = markAt(end - 1) + 1 || NONE;
  // A quotation can move within a sentence, so the end of the text need not be its end.
  if (right === NONE)
    right = !isLast ? markAt(end) : from.keys[start] === '"' ? NONE : translation.tokens.length;

  const length = right - left;
  if (left === NONE || length <= 0 || length > 2 * (end - start) + 1 || length === translation.tokens.length)
    return undefined;
  const holdsOthers = anchors.some(
    (anchor, at) => anchor >= left && anchor < right && (at < start || at >= end),
  );
  return holdsOthers ? undefined : { start: left, end: right };
}

/** Where in the translation a change in the source belongs, if that is certain enough. */
export function locate(hunk: Hunk, texts: Anchored): Location | undefined {
  const { start, end } = hunk;
  if (start === end) return locateInsertion(hunk, texts);
  const first = texts.anchors[start]!;
  let isCopied = first !== NONE;
  for (let at = start + 1; at < end && isCopied; at++) isCopied = texts.anchors[at] === first + at - start;
  return isCopied
    ? locateCopy({ start: first, end: first + end - start }, hunk, texts)
    : locateEnclosed(hunk, texts);
}
