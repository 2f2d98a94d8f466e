import { transliterator } from '../../filter/transliterate.js';
import type { Dialect } from '../dialect.js';
import { ACCELERATOR } from '../words.js';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçďéƒĝĥíĵķľɱñóþɋŕšťúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĽṀÑÓÞɊŔŠŤÚṼŴẊÝŽ';

/** How much longer than English a translation tends to be. */
const GROWTH = 0.4;

/** The letter of an accelerator stays, so that its key still works. */
const ACCELERATOR_KEY = new RegExp(`(${ACCELERATOR}[A-Za-z])`);

const accentAll = transliterator(PLAIN, ACCENTED);

function accent(text: string): string {
  if (!ACCELERATOR_KEY.test(text)) return accentAll(text);
  return text
    .split(ACCELERATOR_KEY)
    .map((part, index) => (index % 2 === 0 ? accentAll(part) : part))
    .join('');
}

function pseudolocalize(prose: string): string {
  // msgfmt wants a translation to begin and end with a newline wherever its msgid does.
  const start = prose.search(/[^\n]/);
  if (start < 0) return prose;
  let end = prose.length;
  while (prose[end - 1] === '\n') end--;
  const body = accent(prose.slice(start, end));
  // The padding comes in words, so that a paragraph can still wrap.
  const padding = ''.padEnd(Math.ceil(body.length * GROWTH) + 1, ' ·······').trimEnd();
  return `${prose.slice(0, start)}[${body}${padding}]${prose.slice(end)}`;
}

/** en_XA is the code that Android and Chromium give to accented English. */
export function pseudo(): Dialect {
  return { language: 'en_XA', usesMsgid: 'always', convert: pseudolocalize };
}
