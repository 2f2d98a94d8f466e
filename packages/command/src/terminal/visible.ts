/** Control characters but tab and newline, line separators, marks that reorder a line, and bytes that did not decode. */
const UNSAFE = /[\0-\b\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\udc80-\udcff]/gu;

function spell(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x100 || code >= 0xdc80) return `\\x${(code & 0xff).toString(16).padStart(2, '0')}`;
  return `\\u${code.toString(16)}`;
}

/** Text in which whatever a terminal would obey instead of show is spelled out, as in `\x1b`. */
export function visible(text: string): string {
  return text.replace(UNSAFE, spell);
}
