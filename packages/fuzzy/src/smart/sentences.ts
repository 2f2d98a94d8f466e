/** A sentence, and the white space after it. */
export interface Sentence {
  readonly text: string;
  readonly space: string;
}

/** Each way for a sentence to end, with the white space after it as a group. */
const BOUNDARY = new RegExp(
  [
    // A stop before anything but a small letter.
    /[.!?।؟։።](?<!\.\.)["'”»)]?(\s+)(?=[^\sa-zß-ÿа-џ»])/,
    /[。！？](\s*)(?=[^\s」』）”。！？])/,
    // A blank line, or a new line that starts a list item or describes an option.
    /(\n(?<=\S\n)(?:\n\s*(?=\S)|[ \t]*(?=[-*•])))/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** "e.g.", "z. B." and the like, and the number of a list item. */
const ABBREVIATION = /(?:(?:^|[\s(.])(?:[^\s\d%]|etc|vs|cf|ex|bzw|Mr|Mrs|Dr)|(?:^|\n)\s*\d+)\.$/;

/** A quick test that nearly every single sentence fails. */
export function mayHaveSentences(text: string): boolean {
  return text.search(BOUNDARY) >= 0;
}

export function splitSentences(text: string): Sentence[] {
  const sentences: Sentence[] = [];
  let start = 0;
  for (let match = BOUNDARY.exec(text); match; match = BOUNDARY.exec(text)) {
    const space = match[1] ?? match[2] ?? match[3]!;
    const end = BOUNDARY.lastIndex - space.length;
    if (ABBREVIATION.test(text.slice(Math.max(start, end - 12), end))) continue;
    sentences.push({ text: text.slice(start, end), space });
    start = BOUNDARY.lastIndex;
  }
  sentences.push({ text: text.slice(start), space: '' });
  return sentences;
}

export function joinSentences(sentences: readonly Sentence[]): string {
  return sentences.map(({ text, space }, at) => (at < sentences.length - 1 ? text + space : text)).join('');
}
