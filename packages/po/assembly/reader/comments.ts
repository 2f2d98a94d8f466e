// Takes apart the comments before an entry, if they stand in GNU's order and need no second thought.

import {
  COMMENTS,
  EXTRACTED_COMMENTS,
  FIELDS,
  NEW_FLAGS,
  NO_LINE,
  RAW_COMMENTS,
  REFERENCES,
  SAME_FILE,
  SAME_FLAGS,
  SHAPE,
} from '../../src/read/kernel-layout';
import { addToField, getField, setField, sources, translations } from './buffers';
import { byteAt, COLON, COMMA, digitAt, DOT, EQUALS, EXCLAMATION, SPACE } from './characters';
import { COMMENT, line, lineStart, next, position, resumeAt, token } from './scanner';

/** A stretch of the window that JavaScript has got already. */
@unmanaged
class Latest {
  start: usize;
  length: usize;

  /** Whether another stretch has the same bytes. It is the latest from now on. */
  repeats(start: usize, end: usize): bool {
    const earlier = this.start;
    const length = this.length;
    this.start = start;
    this.length = end - start;
    if (length !== end - start) return false;
    let at: usize = 0;
    let unequal = 0;
    for (; at < length && !unequal; at += unequal ? usize(ctz(unequal)) : 16)
      unequal = i8x16.bitmask(i8x16.ne(v128.load(earlier + at), v128.load(start + at)));
    return at >= length;
  }
}

const latestFile = changetype<Latest>(memory.data(offsetof<Latest>(), 16));
const latestFlags = changetype<Latest>(memory.data(offsetof<Latest>(), 16));

export function forgetLatest(): void {
  latestFile.length = latestFlags.length = 0;
}

const MAX_LINE_DIGITS: usize = 9;
/** The first two bytes of U+2068, which starts a file name with spaces. */
const ISOLATE_START: u16 = 0x81e2;

/** Adds `file` or `file:line`. A colon at either end might join the word to its neighbour. */
function addReference(record: usize, start: usize, end: usize): bool {
  if (byteAt(start) === COLON || byteAt(end - 1) === COLON) return false;
  let digits = end;
  while (digitAt(digits - 1) <= 9) digits--;
  const hasLine = digits > start && byteAt(digits - 1) === COLON;
  if (hasLine && end - digits > MAX_LINE_DIGITS) return false;
  let number = hasLine ? 0 : NO_LINE;
  for (let at = digits; hasLine && at < end; at++) number = 10 * number + digitAt(at);

  const fileEnd = hasLine ? digits - 1 : end;
  const isSame = latestFile.repeats(start, fileEnd);
  if (!isSame) sources.add(start, fileEnd);
  setField(record, FIELDS + getField(record, REFERENCES), 2 * number + (isSame ? SAME_FILE : 0));
  addToField(record, REFERENCES, 1);
  return true;
}

function addReferences(record: usize, from: usize, to: usize): bool {
  if (byteAt(from) > SPACE) return false;
  for (let at = from; at < to; at++) {
    const start = at;
    for (; byteAt(at) > SPACE; at++) if (load<u16>(at) === ISOLATE_START) return false;
    if (at > start && !addReference(record, start, at)) return false;
  }
  return true;
}

function skipSpace(at: usize): usize {
  return byteAt(at) === SPACE ? at + 1 : at;
}

/** Adds the current comment, unless one that belongs after it has been added already. */
function addComment(record: usize, keepsSourceComments: bool): bool {
  const start = lineStart + 1;
  const marker = byteAt(start);
  const hasFlags = getField(record, SHAPE) !== 0;
  if (marker === COLON)
    return !keepsSourceComments || (!hasFlags && addReferences(record, start + 1, position));
  if (marker === COMMA) {
    const isSame = latestFlags.repeats(start, position);
    if (!isSame) sources.add(start, position);
    setField(record, SHAPE, isSame ? SAME_FLAGS : NEW_FLAGS);
    return !hasFlags;
  }
  if (marker === DOT) {
    if (!keepsSourceComments) return true;
    sources.add(skipSpace(start + 1), position);
    addToField(record, EXTRACTED_COMMENTS, 1);
    return !hasFlags && !getField(record, REFERENCES);
  }
  translations.add(skipSpace(start), position);
  addToField(record, COMMENTS, 1);
  return marker !== EXCLAMATION && marker !== EQUALS;
}

/** Starts the record of an entry with its comments. */
export function readComments(record: usize, keepsSourceComments: bool): void {
  const firstStart = lineStart;
  const firstLine = line;
  clearRecord(record);
  while (token === COMMENT && addComment(record, keepsSourceComments)) next();
  if (token !== COMMENT) return;

  clearRecord(record);
  forgetLatest();
  sources.end = sources.kept;
  translations.end = translations.kept;
  setField(record, SHAPE, RAW_COMMENTS);
  for (resumeAt(firstStart, firstLine); token === COMMENT; next()) {
    translations.add(lineStart + 1, position);
    addToField(record, COMMENTS, 1);
  }
}

function clearRecord(record: usize): void {
  for (let field = 0; field < FIELDS; field += 4) v128.store(record + 4 * field, i32x4.splat(0));
}
