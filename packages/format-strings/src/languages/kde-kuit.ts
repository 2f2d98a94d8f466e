// KUIT: a KDE format string that is also well-formed XML content.
import { SaxesParser } from 'saxes';
import type { Arguments } from '../arguments.js';
import type { Language } from '../language.js';
import type { Scanner } from '../scanner.js';
import { kde } from './kde.js';

/** KUIT lets an ampersand stand for itself, as in an accelerator, and defines entities of its own. */
const UNCHECKED_AMPERSAND = /&(?!#(?:\d+|x[\da-fA-F]*);)/g;

function checkMarkup(scanner: Scanner): void {
  const parser = new SaxesParser({ position: false });
  parser.on('error', ({ message }) =>
    scanner.reject(`error while parsing the markup: ${message.replace(/\.$/, '')}`),
  );
  parser.write(`<kuit>${scanner.text.replace(UNCHECKED_AMPERSAND, '&amp;')}</kuit>`).close();
}

export const kdeKuit: Language<Arguments> = {
  ...kde,
  title: 'KDE KUIT',
  parse(scanner) {
    checkMarkup(scanner);
    return kde.parse(scanner);
  },
};
