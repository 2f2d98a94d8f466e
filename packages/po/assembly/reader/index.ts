// The tuned reader of well-formed PO, in AssemblyScript. src/read/parser.ts says plainly what it reads, and
// src/read/kernel.ts calls it. After a change here, run tools/generate/kernels.ts.

import {
  FIELDS,
  FORMS,
  HAS_CONTEXT,
  HAS_PLURAL,
  HAS_PREVIOUS,
  MSGID_LINE,
  MSGSTR_LINE,
  OBSOLETE,
  PREVIOUS_SHIFT,
  REFERENCES,
  SHAPE,
} from '../../src/read/kernel-layout';
import {
  addToField,
  clearTexts,
  getField,
  input,
  records,
  setField,
  sources,
  Texts,
  translations,
} from './buffers';
import { forgetLatest, readComments } from './comments';
import { addKey, hashOf } from './keys';
import {
  BEHIND_BAR,
  BEHIND_TILDE,
  COMMENT,
  END,
  formIndex,
  line,
  lineStart,
  MSGCTXT,
  MSGID,
  MSGID_PLURAL,
  MSGSTR,
  MSGSTR_FORM,
  next,
  readString,
  resumeAt,
  setWindowEnd,
  startsLine,
  STRING,
  token,
} from './scanner';

export { input, records } from './buffers';
export { distinct, forgetKeys } from './keys';

/** What a call of `read` has filled, and the number of the line where it stopped. */
export let recordsEnd: usize = 0;
export let sourcesStart: usize = 0;
export let sourcesEnd: usize = 0;
export let translationsStart: usize = 0;
export let translationsEnd: usize = 0;
export let nextLine = 0;

/** Set by anything that the plain parser would report. */
let broken = false;

let keyHash: u64 = 0;

/** Reads the strings after the current keyword. */
function readField(texts: Texts, marks: i32): void {
  next();
  if (token !== (STRING | marks)) broken = true;
  while (!broken && token === (STRING | marks)) {
    if (readString(texts)) next();
    else broken = true;
  }
  texts.put(0);
}

function acceptField(keyword: i32, texts: Texts, marks: i32): bool {
  if (broken || token !== (keyword | marks)) return false;
  readField(texts, marks);
  return true;
}

/** Reads a context, a msgid and its plural, and returns their shape. */
function readSource(record: usize, marks: i32): i32 {
  const keyStart = sources.end;
  const hasContext = acceptField(MSGCTXT, sources, marks);
  setField(record, MSGID_LINE, line);
  if (!acceptField(MSGID, sources, marks)) broken = true;
  keyHash = hashOf(keyStart, sources.end);
  return (hasContext ? HAS_CONTEXT : 0) | (acceptField(MSGID_PLURAL, sources, marks) ? HAS_PLURAL : 0);
}

function readEntry(record: usize): void {
  const marks = token & BEHIND_TILDE;
  const previous =
    token & BEHIND_BAR ? HAS_PREVIOUS | (readSource(record, marks | BEHIND_BAR) << PREVIOUS_SHIFT) : 0;
  const shape = readSource(record, marks);
  addToField(record, SHAPE, shape | previous | (marks ? OBSOLETE : 0));
  setField(record, MSGSTR_LINE, line);
  let forms = 0;
  if (shape & HAS_PLURAL)
    while (formIndex === forms && acceptField(MSGSTR_FORM, translations, marks)) forms++;
  else forms = i32(acceptField(MSGSTR, translations, marks));
  setField(record, FORMS, forms);
  if (!forms) broken = true;
}

/** An entry is whole only once the next has been seen to start, since a window can end anywhere. */
function startsEntry(): bool {
  const kind = token & ~(BEHIND_TILDE | BEHIND_BAR);
  return startsLine && (kind === COMMENT || kind === MSGID || kind === MSGCTXT);
}

/** Reads as many entries as it can from the `length` bytes at `input`, and returns the number of bytes that they take. */
export function read(length: i32, isLast: bool, firstLine: i32, keepsSourceComments: bool): i32 {
  store<u8>(input + length, 0);
  setWindowEnd(input + length);
  clearTexts();
  forgetLatest();
  broken = false;
  let record = records;
  let done = 0;
  for (resumeAt(input, firstLine); token !== END;) {
    readComments(record, keepsSourceComments);
    if (token === END) break;
    readEntry(record);
    if (broken || !(token === END ? isLast : startsEntry())) break;
    record += 4 * (FIELDS + getField(record, REFERENCES));
    addKey(keyHash);
    sources.kept = sources.end;
    translations.kept = translations.end;
    done = i32(lineStart - input);
    nextLine = line;
  }
  recordsEnd = record;
  sourcesStart = sources.start;
  sourcesEnd = sources.kept;
  translationsStart = translations.start;
  translationsEnd = translations.kept;
  return isLast && !broken && token === END ? length : done;
}
