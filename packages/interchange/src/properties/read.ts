import { createMessage, type Message } from '@msgkit/catalog-core';
import { CommentReader, Problems, type ReadResult } from '@msgkit/po';
import { decodeResource } from '../common/decode.js';
import type { ReadOptions } from '../common/options.js';
import { finishResource } from '../common/resource.js';

/** As in GNU, a comment starts in the first column, and "!" before anything but a space hides an entry instead. */
const COMMENT = /^(?:#|!(?: |$))/;
const LEADING_BLANKS = /^[ \t\r\f]+/;
const KEY_END = /\\.|[=: \t\r\f]/gs;
const SEPARATOR = /^[ \t\r\f]*[=:]?[ \t\r\f]*/;
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

function unescapeUnit(_: string, digits: string): string {
  return String.fromCharCode(Number.parseInt(digits, 16));
}

function unescape(text: string, line: number, problems: Problems): string {
  return text.replace(
    /\\(?:u([\da-fA-F]{4})|(.?))/gs,
    (escape, digits: string | undefined, character: string) => {
      if (digits !== undefined) return unescapeUnit(escape, digits);
      if (character === 'u') {
        const fix = 'write four hexadecimal digits after \\u, or \\\\ for a backslash';
        problems.error(
          { line },
          { code: 'invalid-escape', message: 'invalid \\uxxxx syntax for Unicode character', fix },
        );
      }
      return ESCAPES[character] ?? character;
    },
  );
}

/** Whether a line ends in an odd number of backslashes. */
function isContinued(line: string): boolean {
  let start = line.length;
  while (line[start - 1] === '\\') start--;
  return (line.length - start) % 2 === 1;
}

function splitEntry(entry: string): [key: string, value: string] {
  for (const { 0: match, index } of entry.matchAll(KEY_END)) {
    if (match.length === 1) return [entry.slice(0, index), entry.slice(index).replace(SEPARATOR, '')];
  }
  return [entry, ''];
}

/** Reads a Java .properties file as `msgcat --properties-input` does. */
export function readProperties(bytes: Uint8Array, options: ReadOptions = {}): ReadResult {
  const { file } = options;
  const problems = new Problems(file);
  const comments = new CommentReader();
  const messages: Message[] = [];
  const lines = decodeResource(bytes, file, options.charset).split(/\r?\n/);
  for (let at = 0; at < lines.length;) {
    let text = lines[at++] ?? '';
    if (COMMENT.test(text)) {
      comments.add(text.slice(1).replace(/\\u([\da-fA-F]{4})/g, unescapeUnit));
      continue;
    }
    const line = at;
    const hidden = text.startsWith('!');
    let entry = '';
    for (
      text = text.slice(hidden ? 1 : 0);
      isContinued(text);
      text = (lines[at++] ?? '').replace(LEADING_BLANKS, '')
    )
      entry += text.slice(0, -1);
    entry = (entry + text).replace(LEADING_BLANKS, '');
    if (entry === '') continue;

    const [msgid = '', msgstr = ''] = splitEntry(entry).map((part) => unescape(part, line, problems));
    const annotations = comments.take();
    const fuzzy = annotations.fuzzy || (hidden && msgid !== '' && msgstr !== '');
    messages.push(
      createMessage({
        ...annotations,
        msgid,
        msgstr: [msgstr],
        fuzzy,
        origin: { file, line, msgstrLine: line },
      }),
    );
  }
  return finishResource(messages, options, problems);
}
