// A three-way merge of tokens: what changed between the two sources is done to the translation too, wherever the
// translation has the same tokens as the old source to hold on to, and what comes in needs no translating.
import { align, gapsOf, type Hunk } from './align.js';
import { anchorsOf, locate, type Anchored } from './anchors.js';
import { applyEdits, type Draft, type Edit } from './edits.js';
import type { Lexicon } from './lexicon.js';
import type { Style } from './repair.js';
import { addedText, isRespaced, localizedText, splice } from './splice.js';
import { isPunctuation, spaceBefore, textOf, type Text } from './tokens.js';

/** Words that stand alone and are no names. A change in nothing else leaves nothing to repair. */
const PROSE = /(?:^[A-Za-z]| [a-z])[a-z]*(?= |$)/g;
const USAGE_SYNTAX = /[[<|]| --?\w/;

/** Whether the texts are usage lines of one command, whose translation copies every word. */
function isUsageLine({ from, to, translation }: Anchored): boolean {
  const command = from.tokens[0]!.text;
  if (to.tokens[0]!.text !== command || translation.tokens[0]!.text !== command) return false;
  const words = ({ tokens }: Text): string =>
    tokens.map(({ kind, text }) => (kind === 'word' ? text : '')).join('');
  return (
    from.tokens[0]!.kind === 'word' &&
    USAGE_SYNTAX.test(from.text) &&
    USAGE_SYNTAX.test(to.text) &&
    words(from) === words(translation)
  );
}

/** Whether a token of the new source can go into the translation as it is. */
function isPortable(
  at: number,
  { start, end }: Hunk,
  { from, to, anchors }: Anchored,
  lexicon: Lexicon,
): boolean {
  const { kind, text } = to.tokens[at]!;
  // Where one placeholder stands for another now, they have only changed places.
  if (kind === 'placeholder') return end - start !== 1 || from.tokens[start]!.kind !== 'placeholder';
  if (kind !== 'word') return true;
  const replacesCopy = end - start === 1 && anchors[start]! >= 0 && !isPunctuation(from.tokens[start]!);
  if (replacesCopy && to.tokens[at - 1]?.kind === 'quote' && to.tokens[at + 1]?.kind === 'quote') return true;
  return lexicon.keeps(text) ?? (replacesCopy && at > 0 && /^[A-Z]/.test(text));
}

function literalsIn({ tokens }: Text, start: number, end: number): number[] {
  const places: number[] = [];
  for (let at = start; at < end; at++)
    if (tokens[at]!.kind === 'literal' || tokens[at]!.kind === 'markup') places.push(at);
  return places;
}

/** The changes within a hunk that has words to translate: each number, name or tag that took the place of another. */
function literalSwaps({ start, end, newStart, newEnd }: Hunk, { from, to }: Anchored): Hunk[] {
  const gone = literalsIn(from, start, end);
  const come = literalsIn(to, newStart, newEnd);
  if (gone.length !== come.length) return [];
  return gone.map((at, index) => ({
    start: at,
    end: at + 1,
    newStart: come[index]!,
    newEnd: come[index]! + 1,
  }));
}

/** The hunks, in groups that only punctuation separates. Such punctuation is often the same by chance. */
function changesOf({ from, to }: Anchored): Hunk[][] {
  const groups: Hunk[][] = [];
  for (const hunk of gapsOf(align(from.keys, to.keys), to.keys.length)) {
    const { start, end, newStart, newEnd } = hunk;
    if (
      start === end &&
      newStart === newEnd &&
      !isRespaced(spaceBefore(from, start), spaceBefore(to, newStart))
    )
      continue;
    const group = groups.at(-1);
    if (group && from.tokens.slice(group.at(-1)!.end, start).every(isPunctuation)) group.push(hunk);
    else groups.push([hunk]);
  }
  return groups;
}

function portableHunks(texts: Anchored, lexicon: Lexicon): Hunk[] {
  const copiesWords = isUsageLine(texts);
  const fits = (hunk: Hunk): boolean => {
    if (!locate(hunk, texts)) return false;
    for (let at = hunk.newStart; at < hunk.newEnd && !copiesWords; at++)
      if (!isPortable(at, hunk, texts, lexicon)) return false;
    return true;
  };
  let hunks: Hunk[] = [];
  for (const group of changesOf(texts)) {
    if (group.every(fits)) hunks = hunks.concat(group);
    else for (const hunk of group) hunks = hunks.concat(literalSwaps(hunk, texts).filter(fits));
  }
  return hunks;
}

/** Whether some hunks together bring in and take out only whole pairs of quotes, brackets and tags. */
function keepsPairs(hunks: readonly Hunk[], { from, to }: Anchored): boolean {
  let depth = 0;
  let quotes = 0;
  const count = ({ tokens }: Text, start: number, end: number, sign: number): void => {
    for (const { kind, key } of tokens.slice(start, end)) {
      if (kind === 'quote') quotes++;
      else if (kind === 'mark') depth += sign * (Number('([<'.includes(key)) - Number(')]>'.includes(key)));
      else if (kind === 'markup' && /^<(?!br).*[^/]>$/.test(key))
        depth += key.startsWith('</') ? -sign : sign;
    }
  };
  for (const { start, end, newStart, newEnd } of hunks) {
    count(from, start, end, -1);
    count(to, newStart, newEnd, 1);
  }
  return depth === 0 && quotes % 2 === 0;
}

/** Carries over the numbers, options, addresses, names, tags, placeholders and punctuation that changed, came or went. */
export function repairLiterals(draft: Draft, style: Style): Draft {
  if (draft.from === draft.to) return draft;
  if (draft.from.replace(PROSE, '') === draft.to.replace(PROSE, '') && !USAGE_SYNTAX.test(draft.to))
    return draft;
  const from = textOf(draft.from);
  const to = textOf(draft.to);
  const translation = textOf(draft.translation);
  if (from.keys.length === 0 || to.keys.length === 0 || translation.keys.length === 0) return draft;
  const texts = { from, to, translation, anchors: anchorsOf(from, translation) };
  const hunks = portableHunks(texts, style.lexicon);

  const sourceEdits: Edit[] = [];
  const edits: Edit[] = [];
  for (const hunk of keepsPairs(hunks, texts) ? hunks : hunks.filter((one) => keepsPairs([one], texts))) {
    const place = locate(hunk, texts)!;
    sourceEdits.push(splice(from, hunk, addedText(hunk, to), hunk, texts));
    if (place !== 'done')
      edits.push(splice(translation, place, localizedText(hunk, texts, style), hunk, texts));
  }
  return {
    from: applyEdits(from.text, sourceEdits),
    to: to.text,
    translation: applyEdits(translation.text, edits),
  };
}
