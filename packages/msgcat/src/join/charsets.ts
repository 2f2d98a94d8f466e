import {
  describeMessage,
  fail,
  isAsciiText,
  keyOf,
  messagePlace,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import { UTF8, type Charset } from '@msgkit/charsets';
import { recodeMessage } from '../charsets.js';
import type { Definition } from './entries.js';
import type { Part } from './parts.js';

/** These give some ASCII bytes another meaning. */
const NOT_ASCII_SUPERSETS = ['SHIFT_JIS', 'JOHAB', 'VISCII'];

/** The one charset of the parts that contribute to the result, or else UTF-8. ASCII fits in with most. */
export function commonCharset(parts: readonly Part[], diagnostics: Diagnostic[]): Charset {
  const all = [...new Map(parts.map(({ charset }) => [charset.name, charset])).values()];
  const absorbsAscii = all.length > 1 && !all.some(({ name }) => NOT_ASCII_SUPERSETS.includes(name));
  const charsets = absorbsAscii ? all.filter(({ name }) => name !== 'ASCII') : all;
  if (charsets.length <= 1) return charsets[0] ?? UTF8;
  const names = charsets.map(({ name }) => name).join(', ');
  diagnostics.push({
    code: 'mixed-charsets',
    severity: 'warning',
    message: `input files contain messages in different encodings (${names}); converting the output to UTF-8`,
    fix: 'to choose the encoding, use --to-code',
  });
  return UTF8;
}

/** A program looks a message up by the bytes of its key, so GNU refuses to convert any key beyond ASCII. */
function requireAsciiKey(message: Message, { name, charset }: Part, target: Charset): void {
  if (isAsciiText(keyOf(message))) return;
  const conversion = `conversion of ${name} from ${charset.name} to ${target.name}`;
  fail(
    'conversion-changes-key',
    `${conversion} changes the msgid or msgctxt of ${describeMessage(message)}`,
    {
      ...messagePlace(message),
      fix: 'keep msgids in ASCII or UTF-8; if the program has moved to UTF-8, convert the file with msgconv first',
    },
  );
}

/** A definition in the charset of the result. Its key stays as it is, even a `~` that SHIFT_JIS reads as `‾`. */
export function recodeDefinition({ message, part }: Definition, target: Charset): Definition {
  const recoded = recodeMessage(message, part.charset, target);
  if (part.charset.name !== target.name) requireAsciiKey(message, part, target);
  const { msgctxt, msgid } = message;
  return { message: recoded === message ? message : { ...recoded, msgctxt, msgid }, part };
}
