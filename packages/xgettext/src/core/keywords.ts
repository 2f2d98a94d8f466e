/** Which arguments of a call hold a message. Arguments count from 1, and 0 stands for none. */
export interface CallShape {
  readonly msgid: number;
  readonly plural: number;
  readonly context: number;
  /** The number of arguments that the call must have. */
  readonly total: number;
  /** The arguments that are written as glib's `"context|text"`. */
  readonly glib: readonly number[];
  /** Comments for the translator that each such message gets. */
  readonly comments: readonly string[];
}

/** The shapes of each keyword. */
export type Keywords = ReadonlyMap<string, readonly CallShape[]>;

const ITEM = /\d+[cgt]?|"[^"]*"/g;
const SPEC = /^(.*?):((?:\d+[cgt]?|"[^"]*")(?:,(?:\d+[cgt]?|"[^"]*"))*)$/s;
const FIRST_ARGUMENT: CallShape = { msgid: 1, plural: 0, context: 0, total: 0, glib: [], comments: [] };

function parseShape(items: readonly string[]): CallShape | undefined {
  const numbers = (pattern: RegExp): number[] =>
    items.filter((item) => pattern.test(item)).map((item) => parseInt(item, 10));
  const [msgid, plural = 0, ...moreTexts] = numbers(/^\d+g?$/);
  const [context = 0, ...moreContexts] = numbers(/c$/);
  const [total = 0, ...moreTotals] = numbers(/t$/);
  const glib = numbers(/g$/);
  const surplus = moreTexts.length + moreContexts.length + moreTotals.length;
  if (msgid === undefined || surplus > 0 || (context > 0 && glib.length > 0)) return undefined;
  const comments = items.filter((item) => item.startsWith('"')).map((item) => item.slice(1, -1));
  return { msgid, plural, context, total, glib, comments };
}

/** Reads `name`, `name:2`, `name:1c,2,3` and the like. As in GNU, what is no list of arguments is part of the name. */
function parseKeyword(spec: string): [name: string, shape: CallShape] {
  const [, name = '', items = ''] = SPEC.exec(spec) ?? [];
  const shape = name === '' ? undefined : parseShape(items.match(ITEM) ?? []);
  return shape ? [name, shape] : [spec, FIRST_ARGUMENT];
}

function takesSameArguments(a: CallShape, b: CallShape): boolean {
  const key = ({ msgid, plural, context, total, glib }: CallShape): string =>
    [msgid, plural, context, total, ...glib].join();
  return key(a) === key(b);
}

/** Builds the table for some specs. Of two for the same arguments, the later one stands. */
export function parseKeywords(specs: readonly string[]): Keywords {
  const keywords = new Map<string, CallShape[]>();
  for (const [name, shape] of specs.map(parseKeyword)) {
    const shapes = keywords.get(name) ?? [];
    const same = shapes.findIndex((other) => takesSameArguments(other, shape));
    shapes[same < 0 ? shapes.length : same] = shape;
    keywords.set(name, shapes);
  }
  return keywords;
}

/** Whether any keyword names a method together with its object, as `i18n.t` does. */
export function hasDottedKeywords(keywords: Keywords): boolean {
  return [...keywords.keys()].some((name) => name.includes('.'));
}
