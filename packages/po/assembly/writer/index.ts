// The tuned way to escape, wrap and encode a page of entries, in AssemblyScript. src/write/plain-page.ts says plainly
// what it writes, and src/write/kernel-page.ts calls it. After a change here, run tools/generate/kernels.ts.

import {
  DETAIL,
  END,
  FIELDS,
  HAS_DIRECTIVES,
  KIND,
  LAST_REFERENCE,
  START,
  STRING,
  UNLIMITED,
  WRAPS,
} from '../../src/write/kernel-layout';
import { clearPage, copy, marks, MAX_PAGE_UNITS, OVERRUN, page, pageEnd, text } from './page';
import { startString, UNGUARDED } from './paragraph';
import { endReferences, setReference } from './references';
import { setString } from './strings';
import { encodeUtf8 } from './utf8';

export { forgetCharacters } from './characters';
export { marks, page, pageEnd, text } from './page';

/** The page in UTF-8. */
export const bytes = memory.data(3 * MAX_PAGE_UNITS + OVERRUN, 16);

function getField(mark: i32, field: i32): i32 {
  return load<i32>(marks + 4 * (FIELDS * mark + field));
}

/** Sets what stands between an address of the text and the end of a mark, and returns that end. */
function setUpTo(mark: i32, from: usize, width: i32, indent: bool): usize {
  const start = text + 2 * getField(mark, START);
  const end = text + 2 * getField(mark, END);
  const kind = getField(mark, KIND);
  const detail = getField(mark, DETAIL);
  copy(from, start);
  if (kind & STRING) {
    const openingLength = detail & 0xff;
    startString(start, end, kind & HAS_DIRECTIVES ? mark : UNGUARDED);
    setString(
      start - 2 * openingLength,
      openingLength,
      detail >> 8,
      kind & WRAPS ? width : UNLIMITED,
      indent,
    );
  } else {
    setReference(start, end, detail, width);
    if (kind === LAST_REFERENCE) endReferences();
  }
  return end;
}

/** Makes the page from the text and its marks. Returns the end of `bytes`, or 0 if it has no form in UTF-8. */
export function setPage(textLength: i32, markCount: i32, width: i32, indent: bool): usize {
  let done = text;
  clearPage();
  for (let mark = 0; mark < markCount; mark++) done = setUpTo(mark, done, width, indent);
  copy(done, text + 2 * textLength);
  return encodeUtf8(page, pageEnd, bytes);
}
