import { createMessage, uniqueReferences, type Message, type Reference } from '@msgkit/catalog-core';
import { CommentReader, Problems, type ReadResult } from '@msgkit/po';
import { decodeResource } from '../common/decode.js';
import type { ReadOptions } from '../common/options.js';
import { finishResource } from '../common/resource.js';
import { Scanner, type Comment } from './scanner.js';

const UNFINISHED = 'Flag: untranslated';
const OBSOLETE = 'Flag: unmatched';

function annotationsOf(lines: readonly string[], flagReader: CommentReader): Partial<Message> {
  const comments: string[] = [];
  const extractedComments: string[] = [];
  const references: Reference[] = [];
  const flagWords: string[] = [];
  for (const line of lines) {
    const [, file, number] = /^File: (.*):[ \t]*([-+]?\d+)$/.exec(line) ?? [];
    if (file !== undefined) references.push({ file, line: Number(number) < 0 ? undefined : Number(number) });
    else if (line === UNFINISHED) flagWords.push('fuzzy');
    else if (line.startsWith('Comment: ')) extractedComments.push(line.slice('Comment: '.length));
    else if (!line.startsWith('Flag: ')) comments.push(line);
    else if (line !== OBSOLETE) flagWords.push(line.slice('Flag: '.length));
  }
  flagReader.add(`,${flagWords.join(',')}`);
  const { fuzzy, flags } = flagReader.take();
  const obsolete = lines.includes(OBSOLETE);
  return { comments, extractedComments, references: uniqueReferences(references), fuzzy, flags, obsolete };
}

/** The text of a comment such as `= "Datei"`, which is where a fuzzy translation is kept. */
function draftIn({ lines: [line = '', ...more] }: Comment): string | undefined {
  return more.length === 0 && line.startsWith('= ')
    ? new Scanner(line.slice(2), undefined).quoted()
    : undefined;
}

/** Reads what follows the `=`, and adds to the entry's comment lines. */
function readValue(scanner: Scanner, key: string, lines: string[]): string {
  let draft: string | undefined;
  const add = (comment: Comment, mayHoldDraft: boolean): void => {
    const found =
      mayHoldDraft && draft === undefined && lines.includes(UNFINISHED) ? draftIn(comment) : undefined;
    if (found === undefined) for (const line of comment.lines) lines.push(line);
    else draft = found;
  };
  for (const comment of scanner.comments()) add(comment, false);
  const value = scanner.string('a value');
  const valueLine = scanner.line;
  for (const comment of scanner.comments()) add(comment, value === key && comment.block);
  if (!scanner.accept(';')) scanner.fail("syntax error, expected ';' after string", valueLine);
  // Any other comment after the semicolon belongs to the next entry.
  const last = draft === undefined && lines.includes(UNFINISHED) ? scanner.commentOnThisLine() : undefined;
  if (last) add(last, value === key && !last.block);
  return draft ?? value;
}

/** Reads a NeXTstep .strings file as `msgcat --stringtable-input` does. Throws a `CatalogError` at a syntax error. */
export function readStrings(bytes: Uint8Array, options: ReadOptions = {}): ReadResult {
  const { file } = options;
  const scanner = new Scanner(decodeResource(bytes, file, options.charset), file);
  const flagReader = new CommentReader();
  const messages: Message[] = [];
  for (let before = scanner.comments(); !scanner.ended; before = scanner.comments()) {
    const { line } = scanner;
    const msgid = scanner.string('a key');
    const lines = [...before, ...scanner.comments()].flatMap((comment) => comment.lines);
    let msgstr = '';
    if (scanner.accept('=')) msgstr = readValue(scanner, msgid, lines);
    else if (!scanner.accept(';')) scanner.fail("syntax error, expected '=' or ';' after string", line);
    const origin = { file, line, msgstrLine: line };
    messages.push(createMessage({ ...annotationsOf(lines, flagReader), msgid, msgstr: [msgstr], origin }));
  }
  return finishResource(messages, options, new Problems(file));
}
