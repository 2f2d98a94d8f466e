import { Lines, withLineFeeds } from '../core/lines.js';

const TRIGRAPH = /\?\?([=(/)'<!>-])/g;
const TRIGRAPH_KEYS = "=(/)'<!>-";
const TRIGRAPH_VALUES = '#[\\]^{|}~';

export function replaceTrigraphs(text: string): string {
  return text.replace(TRIGRAPH, (_, key: string) => TRIGRAPH_VALUES.charAt(TRIGRAPH_KEYS.indexOf(key)));
}

/** Joins each line that ends in a backslash to the next, as a compiler does before it looks for tokens. */
export function spliceLines(source: string): { text: string; lines: Lines } {
  const pieces = withLineFeeds(source).split('\\\n');
  let length = 0;
  const joins = pieces.slice(0, -1).map((piece) => (length += piece.length));
  const text = pieces.join('');
  return { text, lines: new Lines(text, joins) };
}
