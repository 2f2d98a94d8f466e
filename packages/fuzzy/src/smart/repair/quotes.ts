import { applyEdits, type Draft } from './edits.js';
import type { Habits } from './habits.js';
import { quotationsOf } from './marks.js';
import { QUOTES } from './tokens.js';

const QUOTE = new RegExp(`[${QUOTES}]`, 'g');

/** Changes the quotes that the translator copied from the source, if the source has changed them. */
export function repairQuotes(draft: Draft, habits: Habits): Draft {
  if (draft.from.match(QUOTE)?.join() === draft.to.match(QUOTE)?.join()) return draft;
  const before = quotationsOf(draft.from).map(({ pair }) => pair.join(''));
  if (before.length === 0) return draft;
  const after = quotationsOf(draft.to).map(({ pair }) => pair);
  const own = quotationsOf(draft.translation);
  const edits = own.flatMap(({ pair: [open, close], start, end }, at) => {
    const place =
      own.length === before.length && before[at] === open + close ? at : before.indexOf(open + close);
    const stays = after.some((pair) => pair.join('') === open + close);
    const wanted = after.length === before.length ? after[place] : stays ? undefined : after[0];
    if (place < 0 || !wanted || wanted.join('') === open + close) return [];
    const [newOpen, newClose] = habits.quotes(wanted);
    return [
      { start, end: start + open.length, text: newOpen },
      { start: end - close.length, end, text: newClose },
    ];
  });
  return { ...draft, translation: applyEdits(draft.translation, edits) };
}
