import type { Term } from './vocabulary.js';

const NEGATION = /^(?:no|not|never|cannot|unable|failed|without|.*n't)$/;
const NEGATING_PREFIX = /^(?:un|dis|de|in|non)(?=.{4})/;

/** A word, a space and its antonym, each in any form. */
const ANTONYMS = new RegExp(
  // prettier-ignore
  [
    'enabl disabl', 'show hid', 'includ exclud', 'increas decreas', 'encod decod', 'encrypt decrypt', 'import export',
    'allow den', 'accept reject', 'add remov', 'open clos', 'start stop', 'minim maxim', 'upload download',
    'save discard', 'next previous',
  ]
    .map((pair) => `^${pair.replace(' ', '\\w* ')}`)
    .join('|'),
);

/** Texts that differ in more words are not otherwise alike. */
const MOST_CHANGED = 2;

function negates(word: string, other: string): boolean {
  return word.replace(NEGATING_PREFIX, '') === other || ANTONYMS.test(`${word} ${other}`);
}

function wordsOnlyIn(own: readonly Term[], other: readonly Term[]): string[] {
  const words: string[] = [];
  for (let at = 0; at < own.length && words.length <= MOST_CHANGED; at++) {
    const term = own[at]!;
    if (term.kind === 'word' && term !== other[at] && !other.includes(term)) words.push(term.text);
  }
  return words;
}

/** Whether two English texts that are otherwise alike say the opposite: one is negated, or has a word's antonym. */
export function areOpposites(a: readonly Term[], b: readonly Term[]): boolean {
  if (Math.abs(a.length - b.length) > MOST_CHANGED) return false;
  const gone = wordsOnlyIn(a, b);
  const come = wordsOnlyIn(b, a);
  if (gone.length + come.length > MOST_CHANGED) return false;
  if (gone.some((word) => NEGATION.test(word)) !== come.some((word) => NEGATION.test(word))) return true;
  return (
    gone.length === 1 && come.length === 1 && (negates(gone[0]!, come[0]!) || negates(come[0]!, gone[0]!))
  );
}
