import { poHeader } from '#testing';

export const SYSTEM_DEPENDENT = `${poHeader()}msgid "fixed"
msgstr "fest"

#, c-format
msgid "z %<PRIu64>"
msgstr "Z %<PRIu64> %Id"

#, c-format
msgctxt "c%<PRIu8>"
msgid "a %<PRId32>"
msgid_plural "as %<PRId32>"
msgstr[0] "Ä %<PRId32>"
msgstr[1] "Äs %5<PRIxMAX>"

#, objc-format
msgid "o %@ %<PRIu64>"
msgstr "O %@ %Id"
`;

/** The little-endian word at a byte offset. */
export const wordAt = (bytes, at) => Buffer.from(bytes).readUInt32LE(at);

/** A copy of a little-endian file with some words replaced, by their byte offsets. */
export function patched(bytes, words) {
  const copy = Buffer.from(bytes);
  for (const [at, word] of Object.entries(words)) copy.writeUInt32LE(word, Number(at));
  return copy;
}
