/** Stands for a stretch of text that a dialect must not see. It is a noncharacter, which Unicode keeps for such use. */
export const MASK = '\ufdd0';

export interface Span {
  readonly start: number;
  readonly end: number;
  /** What comes back in its place, if not the same text. */
  readonly replacement?: string | undefined;
}

export function countMasks(text: string): number {
  return text.split(MASK).length - 1;
}

/** The text with one `MASK` for each of `spans`, which are in order. */
export function hideSpans(text: string, spans: readonly Span[]): string {
  let prose = '';
  let position = 0;
  for (const { start, end } of spans) {
    prose += text.slice(position, start) + MASK;
    position = end;
  }
  return prose + text.slice(position);
}

/** Converts what lies between `spans`, which must cover any `MASK` that the text already has. */
export function convertAround(
  text: string,
  spans: readonly Span[],
  convert: (prose: string) => string,
): string {
  if (spans.length === 0) return convert(text);
  const prose = convert(hideSpans(text, spans));
  let result = '';
  let position = 0;
  for (const { start, end, replacement } of spans) {
    const found = prose.indexOf(MASK, position);
    const mask = found < 0 ? prose.length : found;
    result += prose.slice(position, mask) + (replacement ?? text.slice(start, end));
    position = mask + 1;
  }
  return result + prose.slice(position);
}
