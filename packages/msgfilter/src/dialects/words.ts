// Replacing a word while keeping its letter case and its accelerator.

/** The marks that GTK, Qt and LibreOffice put before the letter of a keyboard accelerator. */
export const ACCELERATOR = '[_&~]';

/** Scripts in which a word ends at no visible boundary. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;

/** For a pattern with the `v` flag. */
export const WORD_CHARACTER = String.raw`[[\p{L}\p{M}\p{N}]--[${UNSPACED}]]`;

/** Takes in the marks inside a word, so `Co_lor` is one word, and so is `text_color`, which no list has. */
export const WORD = `${WORD_CHARACTER}+(?:${ACCELERATOR}${WORD_CHARACTER}+)*`;

const ANY_ACCELERATOR = new RegExp(ACCELERATOR);

export function withoutAccelerator(word: string): string {
  return word.replace(ANY_ACCELERATOR, '');
}

/** `replacement` in the letter case of `found`, which was looked up as `listed`. */
export function matchCase(found: string, listed: string, replacement: string): string {
  if (found === listed) return replacement;
  if (found.length > 1 && found === found.toUpperCase()) return replacement.toUpperCase();
  const initial = found.charAt(0);
  if (initial === listed.charAt(0)) return replacement;
  const first = replacement.charAt(0);
  return (
    (initial === initial.toUpperCase() ? first.toUpperCase() : first.toLowerCase()) + replacement.slice(1)
  );
}

/** Where the letter at `index` of a word went: the nearest same letter, or else the same place. */
function followLetter(word: string, index: number, replacement: string): number {
  if (replacement.endsWith(word.slice(index)) && !replacement.startsWith(word.slice(0, index + 1)))
    return replacement.length - word.length + index;
  const letter = word.charAt(index).toLowerCase();
  for (let distance = 0; distance < word.length + replacement.length; distance++) {
    const place = [index + distance, index - distance].find(
      (at) => replacement[at]?.toLowerCase() === letter,
    );
    if (place !== undefined) return place;
  }
  return Math.max(0, Math.min(index, replacement.length - 1));
}

/** `replacement` with the accelerator that `marked` has, if any, on the same key where possible. */
export function keepAccelerator(marked: string, replacement: string): string {
  const index = marked.search(ANY_ACCELERATOR);
  if (index < 0) return replacement;
  const place = followLetter(withoutAccelerator(marked), index, replacement);
  return replacement.slice(0, place) + marked.charAt(index) + replacement.slice(place);
}
