import { LETTER } from '../syntax.js';
import { caseLocale } from './conventions.js';
import type { Draft } from './edits.js';
import type { Habits } from './habits.js';

const FIRST_WORD = new RegExp(`^([¿¡_&]?)([${LETTER}][${LETTER}\\w]*)`);

function caseOf(word: string | undefined): 'small' | 'capital' | undefined {
  if (word === undefined || word.slice(1) !== word.slice(1).toLowerCase()) return undefined;
  if (word !== word.toLowerCase()) return 'capital';
  return word === word.toUpperCase() ? undefined : 'small';
}

/** Follows a source that now starts with a capital, or no longer does. */
export function repairLetterCase(draft: Draft, habits: Habits): Draft {
  // Texts that start with the same letter start in the same case.
  if (draft.from[0] === draft.to[0] && /^[A-Za-z]/.test(draft.to)) return draft;
  const before = caseOf(FIRST_WORD.exec(draft.from)?.[2]);
  const after = caseOf(FIRST_WORD.exec(draft.to)?.[2]);
  if (!before || !after || before === after) return draft;
  const [start = '', lead = '', word = ''] = FIRST_WORD.exec(draft.translation) ?? [];
  // Georgian has capitals in Unicode, but starts no sentence with one.
  if (caseOf(word) !== before || /^[\u10d0-\u10ff]/.test(word)) return draft;

  const locale = caseLocale(habits.locale);
  const initial = after === 'small' ? word[0]!.toLocaleLowerCase(locale) : word[0]!.toLocaleUpperCase(locale);
  const changed = initial + word.slice(1);
  if (after === 'small' && habits.keepsCapital(word, changed)) return draft;
  return { ...draft, translation: lead + changed + draft.translation.slice(start.length) };
}
