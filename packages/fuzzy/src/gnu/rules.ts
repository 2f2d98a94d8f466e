import type { Source } from '@msgkit/catalog-core';
import { UTF8, type Charset } from '@msgkit/charsets';

/** A match must score above this. */
export const THRESHOLD = 0.6;

/** Added to the score of a candidate that has no context, or that of the query. */
export const CONTEXT_BONUS = 0.00001;

/** What a search is given. */
export interface Task {
  readonly queries: readonly Source[];
  /** In file order. */
  readonly candidates: readonly Source[];
  readonly charset: Charset;
  /** Only this many candidates, from the top of the ranking by shared runs, are compared with a query. */
  readonly limit: number;
}

export interface Match {
  /** The index of a candidate. */
  readonly candidate: number;
  readonly score: number;
}

/** Finds the best candidate that scores above `floor` for the query with an index. */
export type Search = (query: number, floor: number) => Match | undefined;

// prettier-ignore
const MULTIBYTE = [
  'UTF-8', 'EUC-JP', 'EUC-KR', 'EUC-TW', 'GB2312', 'GBK', 'GB18030', 'BIG5', 'BIG5-HKSCS', 'SHIFT_JIS', 'JOHAB',
];

/** Whether GNU knows where characters end in a charset. In any other, even CP932, it takes each byte for one. */
export function hasCharacters(charset: Charset): boolean {
  return MULTIBYTE.includes(charset.name);
}

/** The part of a msgid that GNU sees, which ends at a NUL. */
export function comparedText({ msgid }: Source): string {
  const end = msgid.indexOf('\0');
  return end < 0 ? msgid : msgid.slice(0, end);
}

/** The bytes of a text in a charset. A text that the charset cannot hold was read as UTF-8. */
export function bytesOf(text: string, charset: Charset): Uint8Array {
  return charset.encode(text) ?? UTF8.encode(text);
}
