// Random text in many scripts, for comparing how lines are wrapped.
import { createMessage, type Catalog, type Message } from '@msgkit/catalog-core';
import type { Random } from './random.js';

/** Words, punctuation of every line-breaking class, escapes, directives, marks, joiners and emoji. */
// prettier-ignore
const PIECES = [
  ' ', ' ', ' ', ' ', ' ', '  ', 'word', 'Donaudampfschifffahrt', 'a', '42', '3.14', '-', '--', '/', '(', ')', '[', ']', '{', '}',
  '.', ',', ':', ';', '!', '?', '"', "'", '\\', '\t', '\n', '\r', '\x07', '\x01', '\x7f', '$', '%', '+', '|', '<b>', '&',
  '%s', '%d', '% d', '%-5.2f', '%1$s', '%%', '%(a name)s', '{a-b}', '${x}', 'é', 'ß', 'слово', 'λέξη', 'שלום', 'كلمة', 'ภาษา', 'शब्द',
  '漢字', 'かな', 'ッ', 'ー', '。', '、', '「', '」', '（', '）', '한글', '\u1100\u1161\u11a8', '«', '»', '“', '”', '…', '—', '–', '´', '§', '°', '€',
  '\u00a0', '\u00ad', '\u0301', '\u200b', '\u200d', '\u2060', '\u2028', '\u0085', '\u3000', '😀', '👍🏽', '🇩🇪', '🇫', '𠀀',
];

// prettier-ignore
const FLAGS = [[], [], ['c-format'], ['python-format'], ['python-brace-format'], ['javascript-format'], ['sh-format'], ['no-wrap'], ['no-c-format', 'perl-format']];

export function randomText(random: Random, allowed: (piece: string) => boolean = () => true): string {
  const pieces = random.several(2, 14, () => random.pick(PIECES)).filter(allowed);
  return random.several(0, random.pick([4, 30, 90]), () => random.pick([' ', 'word', ...pieces])).join('');
}

/** A catalog of random texts. `allowed` keeps out what `charset` lacks. */
export function randomTextCatalog(
  random: Random,
  size: number,
  charset = 'UTF-8',
  allowed?: (piece: string) => boolean,
): Catalog {
  const text = (): string => randomText(random, allowed);
  const message = (index: number): Message => {
    const plural = random.chance(0.2);
    return createMessage({
      msgctxt: random.chance(0.1) ? text() : undefined,
      msgid: `${index}${text()}`,
      msgidPlural: plural ? text() : undefined,
      msgstr: random.several(1, plural ? 3 : 1, () => `${random.pick(['x', ' ', '('])}${text()}`),
      references: random.several(0, 5, (line) => ({
        file: random.pick(['a.c', 'some/longer/path.py', ...['bébé.c'].filter(allowed ?? Boolean)]),
        line,
      })),
      flags: random.pick(FLAGS),
      previous: random.chance(0.15) ? { msgid: text() } : undefined,
      obsolete: index > size * 0.85,
    });
  };
  const header = createMessage({ msgid: '', msgstr: [`Content-Type: text/plain; charset=${charset}\n`] });
  return { messages: [header, ...random.several(size, size, message)] };
}
