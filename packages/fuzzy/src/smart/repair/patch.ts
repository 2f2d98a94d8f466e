// A three-way merge of tokens: what changed between the two sources is done to the translation too, wherever the
// translation has the same tokens as the old source to hold on to, and what comes in needs no translating.
import { align, gapsOf, type Hunk } from './align.js';
import { Anchored, locate } from './anchors.js';
import { applyEdits, type Draft, type Edit } from './edits.js';
import type { Lexicon } from './lexicon.js';
import type { Style } from './repair.js';
import { addedText, isRespaced, localizedText, splice } from './splice.js';
import { isPunctuation, spaceBefore, type Text } from './tokens.js';

/** Words that stand alone and are no names. A change in nothing else leaves nothing to repair. */
const PROSE = /(?:^[A-Za-z]| [a-z])[a-z]*(?= |$)/g;
const USAGE_SYNTAX = /[[<|]| --?\w/;

function wordsOf({ tokens }: Text): string {
  return tokens.reduce((words, { kind, text }) => (kind === 'word' ? words + text : words), '');
}

/** Whether the texts are usage lines of one command, whose translation copies every word. */
function isUsageLine(texts: Anchored): boolean {
  const { from, to } = texts;
  const { kind, text: command } = from.tokens[0]!;
  if (kind !== 'word' || to.tokens[0]!.text !== command) return false;
  if (!USAGE_SYNTAX.test(from.text) || !USAGE_SYNTAX.test(to.text)) return false;
  return texts.translation.tokens[0]!.text === command && wordsOf(from) === wordsOf(texts.translation);
}

/** Whether a token of the new source can go into the translation as it is. */
function isPortable(at: number, hunk: Hunk, texts: Anchored, lexicon: Lexicon): boolean {
  const { tokens } = texts.to;
  const { kind, text } = tokens[at]!;
  const old = hunk.end - hunk.start === 1 ? texts.from.tokens[hunk.start] : undefined;
  // Where one placeholder stands for another now, they have only changed places.
  if (kind === 'placeholder') return old?.kind !== 'placeholder';
  if (kind !== 'word') return true;
  const keeps = lexicon.keeps(text);
  if (keeps || !old || at === 0 || isPunctuation(old)) return keeps === true;
  const isQuoted = tokens[at - 1]!.kind === 'quote' && tokens[at + 1]?.kind === 'quote';
  // What looks like a name is one if the translator copied the word that it replaces.
  return (isQuoted || (keeps === undefined && /^[A-Z]/.test(text))) && texts.anchors[hunk.start]! >= 0;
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
  if (gone.length === 0) return [];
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
  let group: Hunk[] | undefined;
  gapsOf(align(from.keys, to.keys), to.keys.length).forEach((hunk) => {
    const { start, end, newStart, newEnd } = hunk;
    if (start < end || newStart < newEnd || isRespaced(spaceBefore(from, start), spaceBefore(to, newStart))) {
      if (group) group.push(hunk);
      else groups.push((group = [hunk]));
    }
    if (group && end < from.tokens.length && !isPunctuation(from.tokens[end]!)) group = undefined;
  });
  return groups;
}

function portableHunks(texts: Anchored, lexicon: Lexicon): Hunk[] {
  const copiesWords = isUsageLine(texts);
  const needsNoTranslator = (hunk: Hunk): boolean => {
    for (let at = hunk.newStart; at < hunk.newEnd && !copiesWords; at++)
      if (!isPortable(at, hunk, texts, lexicon)) return false;
    return true;
  };
  const hasPlace = (hunk: Hunk): boolean => locate(hunk, texts) !== undefined;
  const hunks: Hunk[] = [];
  changesOf(texts).forEach((group) => {
    if (group.every(needsNoTranslator) && group.every(hasPlace)) hunks.push(...group);
    else group.forEach((hunk) => hunks.push(...literalSwaps(hunk, texts).filter(hasPlace)));
  });
  return hunks;
}

/** Whether some hunks together bring in and take out only whole pairs of quotes, brackets and tags. */
function keepsPairs(hunks: readonly Hunk[], { from, to }: Anchored): boolean {
  let depth = 0;
  let quotes = 0;
  const count = ({ tokens }: Text, start: number, end: number, sign: number): void => {
    for (let at = start; at < end; at++) {
      const { kind, key } = tokens[at]!;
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
  const texts = new Anchored(draft);
  const { from, to } = texts;
  if (from.keys.length === 0 || to.keys.length === 0 || draft.translation.trim() === '') return draft;
  const hunks = portableHunks(texts, style.lexicon);
  if (hunks.length === 0) return draft;

  const { translation } = texts;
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
