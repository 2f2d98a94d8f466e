import { createMessage, fail, withCharset, type Catalog } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { TclScanner, type TclCommand } from './scanner.js';

type Entry = readonly [msgid: string, msgstr: string];

const DEFAULT_HEADER =
  'MIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n';
const PREAMBLE = /^(?:package require|namespace import) /;

function entriesOf({ words, line }: TclCommand, file: string | undefined): Entry[] {
  const [command = '', subject, first, second] = words;
  const name = command.replace(/^(?:::)?msgcat::/, '');
  if (PREAMBLE.test(words.join(' '))) return [];
  if (first !== undefined && name === 'mcset' && words.length <= 4) return [[first, second ?? first]];
  if (first !== undefined && second === undefined) {
    if (name === 'set' && subject?.replace(/^::/, '') === 'msgcat::header') return [['', first]];
    const items = name === 'mcmset' ? new TclScanner(first, file, line).list() : undefined;
    if (items && items.length % 2 === 0)
      return items.flatMap((item, at): Entry[] => (at % 2 === 0 ? [[item, items[at + 1] ?? '']] : []));
  }
  const message = `cannot read this ${JSON.stringify(command.slice(0, 40))} command without running it`;
  return fail('invalid-tcl', message, { file, line, fix: 'keep to plain calls of mcset and mcmset' });
}

/** Reads a `.msg` file of Tcl's msgcat package as data. Of two translations of a string, the later stands, as in Tcl. */
export function parseTcl(bytes: Uint8Array, file?: string): Catalog {
  const text = UTF8.decode(bytes)
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');
  const entries = new TclScanner(text, file).commands().flatMap((command) => entriesOf(command, file));
  const translations = new Map([['', DEFAULT_HEADER], ...entries]);
  const messages = [...translations].map(([msgid, msgstr]) => createMessage({ msgid, msgstr: [msgstr] }));
  return { messages: withCharset(messages, UTF8.name) };
}
