import { repairAccelerator } from './accelerator.js';
import type { Draft } from './edits.js';
import { repairEnding } from './ending.js';
import type { Habits } from './habits.js';
import { repairLetterCase } from './letter-case.js';
import type { Lexicon } from './lexicon.js';
import { repairLiterals } from './patch.js';
import { repairPlaceholders } from './placeholders.js';
import { repairQuotes } from './quotes.js';

/** What repairs know of the translations as a whole. */
export interface Style {
  readonly habits: Habits;
  readonly lexicon: Lexicon;
}

/** Some repairs take quadratic time, so in a text of more characters only the margins are repaired. */
const LONGEST = 10_000;

function leadOf(text: string): string {
  return text.slice(0, text.length - text.trimStart().length);
}

function trailOf(text: string): string {
  return text.slice(text.trimEnd().length);
}

/** The translator's own margin stays, unless the source's changed or `msgfmt` would refuse it for its newline. */
function margin(draft: Draft, marginOf: (text: string) => string): string {
  const after = marginOf(draft.to);
  const own = marginOf(draft.translation);
  if (own === after) return own;
  return marginOf(draft.from) === after && own.includes('\n') === after.includes('\n') ? own : after;
}

/** Repairs a text without the white space around it by `repairCore`, and gives it that of the new source. */
export function repairMargins(draft: Draft, repairCore: (core: Draft) => Draft = (core) => core): Draft {
  const core = { from: draft.from.trim(), to: draft.to.trim(), translation: draft.translation.trim() };
  if (draft.from === draft.to || !core.from || !core.to || !core.translation) return draft;
  const repaired = repairCore(core);
  const translation = repaired.translation.trim() || core.translation;
  return {
    from: repaired.from,
    to: repaired.to,
    translation: margin(draft, leadOf) + translation + margin(draft, trailOf),
  };
}

/** Does to a translation what was done to its source, as far as that is mechanical. `from` of the result shows how far. */
export function repair(draft: Draft, style: Style): Draft {
  if (Math.max(draft.from.length, draft.to.length, draft.translation.length) > LONGEST)
    return repairMargins(draft);
  const { habits } = style;
  const repairBody = (body: Draft): Draft =>
    repairLetterCase(repairLiterals(repairQuotes(repairPlaceholders(body), habits), style), habits);
  return repairMargins(draft, (core) =>
    repairAccelerator(core, (label) => repairEnding(label, habits, repairBody)),
  );
}
