import { fail, throwIfErrors, type Catalog, type Diagnostic, type Message } from '@msgkit/catalog-core';
import { charsetNamed, decodeMarked } from '@msgkit/charsets';
import { fileDomains, printPo, readPo } from '@msgkit/po';

/** How `formatPo` lays a file out. */
export interface FormatOptions {
  /** The name to give in diagnostics. */
  readonly file?: string | undefined;
  /** The page width in columns: 79 by default, at least 20, and 0 for no limit. */
  readonly width?: number | undefined;
  /** `false` breaks strings only after `\n`. */
  readonly wrap?: boolean | undefined;
}

/** What `formatPo` made, with the warnings from reading the file. */
export interface FormatResult {
  /** The formatted file, in its own charset and with LF line ends. */
  readonly bytes: Uint8Array;
  readonly diagnostics: readonly Diagnostic[];
}

/** A line with a keyword or a string, live or obsolete. */
const ENTRY_LINE = /^\s*(?:#~\s*)?(?:"|msg|domain)/;
/** A comment, as opposed to the strings behind `#~` and `#|`, which are wrapped anew. */
const COMMENT_LINE = /^\s*(?:#~\s*)?#(?![~|])/;
const WORD = /[^\s#,.:/!=]+/g;

/** The comments after the last entry, such as an editor's settings. They belong to no message. */
function closingComments(lines: readonly string[]): string[] {
  return lines
    .slice(lines.findLastIndex((line) => ENTRY_LINE.test(line)) + 1)
    .map((line) => line.trim())
    .filter(Boolean);
}

function commentText({ comments, extractedComments, references, flags, fuzzy }: Message): string {
  const places = references.map(({ file, line = '' }) => `${file}:${line}`);
  return [...comments, ...extractedComments, ...places, ...flags, fuzzy ? 'fuzzy' : ''].join('\n');
}

/** The reader follows GNU in passing over a few things, such as the first of two flag lines. */
function refuseLoss(lines: readonly string[], { messages }: Catalog, file: string | undefined): void {
  const lineOf = ({ origin }: Message): number => origin?.line ?? 0;
  let at = 0;
  for (const message of messages.toSorted((a, b) => lineOf(a) - lineOf(b))) {
    const kept = commentText(message);
    for (; at < lineOf(message); at++) {
      const words = COMMENT_LINE.test(lines[at] ?? '') ? lines[at]?.match(WORD) : undefined;
      const lost = words?.find((word) => !kept.includes(word) && !kept.includes(String(Number(word))));
      if (lost !== undefined)
        fail('would-lose-text', `formatting would lose "${lost}", which gettext passes over here`, {
          file,
          line: at + 1,
          fix: "delete it, or move it to the entry's last flag line or to a comment above the entry",
        });
    }
  }
}

/**
 * Lays a PO file out as GNU gettext does, but keeps the flags, empty obsolete entries and closing comments that GNU
 * drops. Throws a `CatalogError` if the file is not valid, or if a word of a comment would be lost.
 */
export function formatPo(input: Uint8Array, { file, width, wrap }: FormatOptions = {}): FormatResult {
  const { catalog, diagnostics } = readPo(input, { file });
  throwIfErrors(diagnostics);
  const charset = charsetNamed(fileDomains(catalog).at(-1)?.declared);
  const lines = (decodeMarked(input) ?? charset.decode(input)).split(/\r*\n|\r/);
  refuseLoss(lines, catalog, file);

  const entries = printPo(catalog, { width, wrap, lossless: true });
  const closing = closingComments(lines).join('\n');
  const ending = closing && `${entries.length > 0 ? '\n' : ''}${closing}\n`;
  const endingBytes =
    charset.encode(ending) ??
    fail('unencodable-character', `${charset.name} cannot hold the closing comments`, { file });
  const bytes = new Uint8Array(entries.length + endingBytes.length);
  bytes.set(entries);
  bytes.set(endingBytes, entries.length);
  return { bytes, diagnostics };
}
