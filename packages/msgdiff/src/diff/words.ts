import { diffArrays } from 'diff';

/** A run of text that both versions have, or only one. */
export interface Span {
  readonly kind: 'kept' | 'removed' | 'added';
  readonly text: string;
}

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
let token: RegExp | undefined;

/**
 * Words, runs of spaces and single signs. In scripts without spaces each character is a word. The `diff` package's own
 * splitting knows only Latin letters, and would compare Cyrillic or Arabic letter by letter.
 */
export function splitWords(text: string): string[] {
  token ??= new RegExp(String.raw`(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}])+| +|.\p{M}*`, 'gsu');
  return text.match(token) ?? [];
}

/** Texts that differ in more words than this are shown whole, since the search takes quadratic time. */
const MAX_EDITS = 400;

/** The word diff of two texts. Changes with only a space between them are one change, which is easier to read. */
export function diffWords(old: string, now: string): Span[] {
  const steps = diffArrays(splitWords(old), splitWords(now), { maxEditLength: MAX_EDITS });
  const spans: Span[] = [];
  let [removed, added] = steps ? ['', ''] : [old, now];
  const flush = (): void => {
    spans.push({ kind: 'removed', text: removed }, { kind: 'added', text: added });
    removed = added = '';
  };
  steps?.forEach((step, index) => {
    const text = step.value.join('');
    const bridges = text === ' ' && index > 0 && index < steps.length - 1;
    if (!step.added && !step.removed && !bridges) {
      flush();
      spans.push({ kind: 'kept', text });
      return;
    }
    if (!step.added) removed += text;
    if (!step.removed) added += text;
  });
  flush();
  return spans.filter(({ text }) => text !== '');
}
