// Writes a change of the source into a text, with the right spaces and in the translators' typography.
import type { Hunk } from './align.js';
import type { Anchored, Span } from './anchors.js';
import { applyEdits, type Edit } from './edits.js';
import { quotationsOf } from './marks.js';
import type { Style } from './repair.js';
import { spaceBefore, type Text } from './tokens.js';

/** The text of the tokens that a hunk brings in. */
export function addedText({ newStart, newEnd }: Hunk, { text, tokens }: Text): string {
  return newStart === newEnd ? '' : text.slice(tokens[newStart]!.start, tokens[newEnd - 1]!.end);
}

function swapSeparators(number: string): string {
  return number.replace(/[.,]/g, (separator) => (separator === '.' ? ',' : '.'));
}

/** Whether a hunk starts with a number whose separators the translator has swapped, as from 1.5 to 1,5. */
function swapsSeparators({ start, end }: Hunk, { from, translation, anchors }: Anchored): boolean {
  const old = start < end ? from.tokens[start]!.text : '';
  return /^\d+[.,]\d/.test(old) && translation.tokens[anchors[start]!]?.text === swapSeparators(old);
}

/** The added text with the numbers, colons, quotes and argument names of the translation's language. */
export function localizedText(hunk: Hunk, texts: Anchored, { habits, lexicon }: Style): string {
  const { to, translation } = texts;
  const added = addedText(hunk, to);
  const offset = to.tokens[hunk.newStart]?.start ?? 0;
  const edits: Edit[] = [];
  for (const { kind, text, start, end } of to.tokens.slice(hunk.newStart, hunk.newEnd)) {
    const replace = (own: string, more = 0): number =>
      edits.push({ start: start - offset, end: end - offset + more, text: own });
    if (kind === 'argument') replace(`<${lexicon.argument(text.slice(1, -1))}>`);
    else if (kind === 'literal' && swapsSeparators(hunk, texts)) replace(swapSeparators(text));
    else if (text === ':' && to.text[end] === ' ') {
      const colon = habits.colon(translation.text);
      replace(end - offset === added.length ? colon.trimEnd() : colon, 1);
    } else if (kind === 'quote') {
      const quotation = quotationsOf(to.text).find((found) => found.start === start || found.end === end);
      if (quotation) replace(habits.quotes(quotation.pair)[quotation.start === start ? 0 : 1]);
    }
  }
  return applyEdits(added, edits);
}

/** Whether two spaces differ in more than where a line of prose is broken, which is each language's own affair. */
export function isRespaced(before: string, after: string): boolean {
  return before !== after && !((before === ' ' && after === '\n') || (before === '\n' && after === ' '));
}

/** Puts `added` in the place of some tokens of `target`. The spaces around them change only where the source's did. */
export function splice(
  target: Text,
  { start, end }: Span,
  added: string,
  hunk: Hunk,
  { from, to }: Anchored,
): Edit {
  const isFirst = start === 0;
  const isLast = end === target.tokens.length;
  const ownLead = spaceBefore(target, start);
  const ownTrail = spaceBefore(target, end);
  const oldLead = spaceBefore(from, hunk.start);
  const oldTrail = spaceBefore(from, hunk.end);
  const newLead = spaceBefore(to, hunk.newStart);
  const newTrail = spaceBefore(to, hunk.newEnd);
  let lead = isRespaced(oldLead, newLead) ? newLead : ownLead;
  let trail = isRespaced(oldTrail, newTrail) ? newTrail : ownTrail;
  const edit = (text: string): Edit => ({
    start: isFirst ? 0 : target.tokens[start - 1]!.end,
    end: isLast ? target.text.length : target.tokens[end]!.start,
    text,
  });

  if (added === '') {
    if (isFirst || isLast) return edit('');
    return edit(start === end || (ownLead === oldLead && ownTrail === oldTrail) ? lead : ownLead && ownTrail);
  }
  if (start === end) {
    // New tokens need spaces of their own, except on the far side of the one neighbour that they cling to.
    const before = hunk.newStart === 0 ? ' ' : newLead;
    const after = hunk.newEnd === to.tokens.length ? ' ' : newTrail;
    if (after !== '' || before === '' || isLast) lead = before;
    if (before !== '' || after === '' || isFirst) trail = after;
  }
  // Full-width punctuation brings its own space.
  if (isLast || (trail === ' ' && (added.endsWith('：') || '，。：；）'.includes(target.tokens[end]!.text))))
    trail = '';
  return edit((isFirst ? '' : lead) + added + trail);
}
