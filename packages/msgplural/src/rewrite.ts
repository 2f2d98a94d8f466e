// Puts a changed header into the text of a PO file, and leaves every other byte as it is.
import { createMessage, findHeader, headerText, type Catalog, type Message } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { charsetOf, printPo, readPo } from '@msgkit/po';
import { headerLines } from './header.js';

const STRING = String.raw`"(?:[^"\\\r\n]|\\.)*"`;
const MSGSTR = new RegExp(String.raw`msgstr\s*${STRING}(?:\s*${STRING})*`);

/** Lines of a header as PO strings, wrapped as GNU does, without the first and the last quote. */
function printLines(lines: readonly string[], lineEnd: string): string {
  // The first line only makes sure that the rest starts on a line of its own.
  const header = createMessage({ msgid: '', msgstr: [`\n${lines.join('')}`] });
  return UTF8.decode(printPo({ messages: [header] }))
    .trimEnd()
    .split('\n')
    .slice(3)
    .join(lineEnd)
    .slice(1, -1);
}

/** Where each line of a header starts and ends within the source text of its msgstr. */
function locateLines(source: string): { start: number; end: number }[] {
  const lines: { start: number; end: number }[] = [];
  let line: (typeof lines)[number] | undefined;
  for (const string of source.matchAll(new RegExp(STRING, 'g'))) {
    for (const { 0: character, index } of string[0].slice(1, -1).matchAll(/\\?./gs)) {
      const start = string.index + 1 + index;
      if (!line) lines.push((line = { start, end: start }));
      line.end = start + character.length;
      if (character === '\\n') line = undefined;
    }
  }
  return lines;
}

/** The source text of a msgstr with only the lines replaced that differ between two headers. */
function replaceLines(source: string, oldHeader: string, newHeader: string, lineEnd: string): string {
  const [before, after] = [headerLines(oldHeader), headerLines(newHeader)];
  const first = after.findIndex((line, index) => line !== before[index]);
  let kept = 0;
  while (
    first + kept < Math.min(before.length, after.length - 1) &&
    before.at(-1 - kept) === after.at(-1 - kept)
  )
    kept++;
  const replacement = printLines(after.slice(first, after.length - kept), lineEnd);
  const old = locateLines(source).slice(first, before.length - kept);
  if (old.length === 0) return `${source}${lineEnd}"${replacement}"`;
  return source.slice(0, old[0]?.start) + replacement + source.slice(old.at(-1)?.end);
}

function editText(text: string, old: Message | undefined, header: Message): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  if (!old) {
    const entry = UTF8.decode(printPo({ messages: [header] }));
    return text.replace(/^\ufeff?/, (mark) => mark + `${entry}\n`.replaceAll('\n', lineEnd));
  }
  const start = text.split(/(?<=\n|\r(?!\n))/, (old.origin?.msgstrLine ?? 1) - 1).join('').length;
  const edit = (source: string): string =>
    replaceLines(source, old.msgstr[0] ?? '', header.msgstr[0] ?? '', lineEnd);
  return text.slice(0, start) + text.slice(start).replace(MSGSTR, edit);
}

/**
 * The bytes of a PO file with the header of `fixed` in place of that of `original`, which was read from them.
 * Returns nothing if the edited file would not read back as `fixed`, as with UTF-16 or the header of a second domain.
 */
export function rewriteHeader(bytes: Uint8Array, original: Catalog, fixed: Catalog): Uint8Array | undefined {
  const [old, header] = [findHeader(original.messages), findHeader(fixed.messages)];
  if (!header || headerText(original.messages) === headerText(fixed.messages)) return undefined;
  const charset = charsetOf(original.messages);
  const edited = charset.encode(editText(charset.decode(bytes), old, header));
  if (!edited) return undefined;
  const content = ({ messages }: Catalog): string =>
    JSON.stringify(messages.map((message) => ({ ...message, origin: undefined })));
  return content(readPo(edited).catalog) === content(fixed) ? edited : undefined;
}
