import type { Habits } from './habits.js';
import type { Draft } from './edits.js';
import { endingOf, withoutEnding } from './marks.js';

const OPENERS = new Map([
  ['?', '¿'],
  ['!', '¡'],
]);

/** Spanish opens a question or an exclamation with an inverted mark. */
function reopen(translation: string, before: string, after: string, habits: Habits): string {
  const old = OPENERS.get(before);
  const wanted = OPENERS.get(after);
  const at = old === undefined ? -1 : translation.lastIndexOf(old);
  if (at >= 0) return translation.slice(0, at) + (wanted ?? '') + translation.slice(at + 1);
  if (wanted === undefined || translation.includes(wanted) || !habits.opensWith(wanted)) return translation;
  return translation.replace(/^(?:[^]*[.!?]\s+)?/, (earlierSentences) => earlierSentences + wanted);
}

/** Repairs the rest of a text by `repairBody`, and ends it as the new source ends. */
export function repairEnding(draft: Draft, habits: Habits, repairBody: (body: Draft) => Draft): Draft {
  const before = endingOf(draft.from).trim();
  const after = endingOf(draft.to).trim();
  const own = endingOf(draft.translation);
  const body = repairBody({
    from: withoutEnding(draft.from),
    to: withoutEnding(draft.to),
    translation: withoutEnding(draft.translation),
  });
  const translation =
    before === after
      ? body.translation + own
      : reopen(body.translation, before, after, habits) + (after && habits.ending(after, draft.translation));
  return { from: body.from + after, to: draft.to, translation };
}
