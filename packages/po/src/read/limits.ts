// Far beyond any real catalog, and below what would exhaust Node's default heap. docs/limits.md states them.
import { lineAt } from './line-ends.js';
import type { Finding } from './problems.js';

export const MAX_FILE_BYTES = 256 * 2 ** 20;
export const MAX_ENTRY_LENGTH = 16_000_000;
const MAX_MESSAGES = 4_000_000;

const SPLIT_IT = 'split it into smaller catalogs';

export const FILE_TOO_LARGE: Finding = {
  code: 'file-too-large',
  message: 'the file is larger than the limit of 256 MiB',
  fix: SPLIT_IT,
};

const TOO_MANY_MESSAGES: Finding = {
  code: 'too-many-messages',
  message: 'the file has more messages than the limit of 4 million',
  fix: SPLIT_IT,
};

const MESSAGE_TOO_LONG: Finding = {
  code: 'message-too-long',
  message: 'this entry is longer than the limit of 16 million characters',
  fix: 'split its text into several messages',
};

/** The first limit that a text goes past. It only measures from one msgid to the next, and so builds no message. */
export function findExcess(text: string): (Finding & { readonly line: number }) | undefined {
  if (text.length <= MAX_ENTRY_LENGTH) return undefined;
  const keyword = /msgid\s{0,80}"/g;
  for (let count = 0, start = 0; ; count++) {
    const end = keyword.test(text) ? keyword.lastIndex : text.length;
    if (end - start > MAX_ENTRY_LENGTH) return { ...MESSAGE_TOO_LONG, line: lineAt(text, start) };
    if (keyword.lastIndex === 0) return undefined;
    start = end;
    if (count === MAX_MESSAGES) return { ...TOO_MANY_MESSAGES, line: lineAt(text, start) };
  }
}
