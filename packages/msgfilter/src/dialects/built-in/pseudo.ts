import { remembering } from '@msgkit/catalog-core';
import type { Dialect } from '../dialect.js';
import { ACCELERATOR } from '../words.js';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçďéƒĝĥíĵķľɱñóþɋŕšťúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĽṀÑÓÞɊŔŠŤÚṼŴẊÝŽ';

/** How much longer than English a translation tends to be. */
const GROWTH = 0.4;

/** The letter of an accelerator stays, so that its key still works. */
const LETTERS = new RegExp(`(?<!${ACCELERATOR})[A-Za-z]+`, 'g');

function accent(letters: string): string {
  return Array.from(letters, (letter) => ACCENTED.charAt(PLAIN.indexOf(letter))).join('');
}

function pseudolocalize(prose: string, accentWord: (letters: string) => string): string {
  // msgfmt wants a translation to begin and end with a newline wherever its msgid does.
  const start = prose.search(/[^\n]/);
  if (start < 0) return prose;
  let end = prose.length;
  while (prose[end - 1] === '\n') end--;
  const body = prose.slice(start, end).replace(LETTERS, accentWord);
  // The padding comes in words, so that a paragraph can still wrap.
  const padding = ''.padEnd(Math.ceil(body.length * GROWTH) + 1, ' ·······').trimEnd();
  return `${prose.slice(0, start)}[${body}${padding}]${prose.slice(end)}`;
}

/** en_XA is the code that Android and Chromium give to accented English. */
export function pseudo(): Dialect {
  const accentWord = remembering(accent);
  return { language: 'en_XA', usesMsgid: 'always', convert: (prose) => pseudolocalize(prose, accentWord) };
}
