import {
  decodeFlags,
  encodeFlags,
  isAsciiText,
  isTranslated,
  type FormatState,
  type Message,
  type Reference,
} from '@msgkit/catalog-core';
import { UTF8, type Charset } from '@msgkit/charsets';
import { pageWidth, type PrintOptions } from './options.js';

/** One line for each comment, or for each line of it, behind a marker such as `#` or `#.`. */
export function printCommentLines(marker: string, comments: readonly string[]): string {
  let output = '';
  for (const comment of comments) {
    if (comment.includes('\n')) output += printCommentLines(marker, comment.split('\n'));
    else output += comment === '' ? `${marker}\n` : `${marker} ${comment}\n`;
  }
  return output;
}

/**
 * A backslash at the end of a line swallows the next line when the file is read. Between two comments that is GNU's
 * way. Where it would cost the flags or the msgid, this puts a space after it.
 */
export function keepNextLine(lines: string): string {
  return lines.endsWith('\\\n') ? `${lines.slice(0, -1)} \n` : lines;
}

function shownFile({ file }: Reference): string {
  return file[0] === '.' ? file.replace(/^(?:\.\/)+/, '') : file;
}

/** The `#:` lines. GNU measures them in bytes, and wraps them even under `--no-wrap`. */
export function printReferences(
  references: readonly Reference[],
  options: PrintOptions,
  charset: Charset = UTF8,
): string {
  if (references.length === 0 || options.locations === 'never') return '';
  const shown: readonly Reference[] =
    options.locations === 'file'
      ? [...new Set(references.map(({ file }) => file))].map((file) => ({ file }))
      : references;
  if (options.strict) {
    return shown
      .map((reference) => `# File: ${shownFile(reference)}, line: ${reference.line ?? -1}\n`)
      .join('');
  }

  const width = pageWidth(options);
  let output = '#:';
  let column = 2;
  for (let index = 0; index < shown.length; index++) {
    const reference = shown[index] as Reference;
    const file = shownFile(reference);
    const item = reference.line === undefined ? ` ${file}` : ` ${file}:${reference.line}`;
    const length =
      shown.length > 1 && !isAsciiText(file) ? (charset.encode(item) ?? item).length : item.length;
    if (column > 2 && column + length > width) {
      output += '\n#:';
      column = 2;
    }
    output += item;
    column += length;
  }
  return `${output}\n`;
}

function shownState(state: FormatState, debug: boolean): FormatState {
  return state === 'possible' && !debug ? 'yes' : state;
}

/** The flags that GNU writes for a message, without `fuzzy`, followed by those that it would drop as unknown. */
export function shownFlags(
  { flags, obsolete }: Message,
  { debug = false, lossless }: PrintOptions,
): string[] {
  if (lossless) return encodeFlags(decodeFlags(flags));
  const { formats, range, wrap, unknown } = decodeFlags(flags);
  return encodeFlags({
    formats: new Map(
      [...formats]
        .filter(([, state]) => state !== 'impossible')
        .map(([name, state]) => [name, shownState(state, debug)]),
    ),
    range: obsolete ? undefined : range,
    wrap: wrap === false ? false : undefined,
    unknown,
  });
}

/** GNU never calls an untranslated message fuzzy. */
export function isShownFuzzy(message: Message, lossless = false): boolean {
  return message.fuzzy && (lossless || message.obsolete || isTranslated(message));
}

export function flagsLine(flags: string, fuzzy: boolean): string {
  if (fuzzy) return flags === '' ? '#, fuzzy\n' : `#, fuzzy, ${flags}\n`;
  return flags === '' ? '' : `#, ${flags}\n`;
}

/** The `#,` line, given the message's `shownFlags` joined by commas. */
export function printFlags(message: Message, flags: string, lossless = false): string {
  return flagsLine(flags, isShownFuzzy(message, lossless));
}
