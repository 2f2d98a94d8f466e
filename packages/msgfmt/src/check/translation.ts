import { activeFormats, type Diagnostic, type Message } from '@msgkit/catalog-core';
import { checkMessageFormat, type PluralUsage } from '@msgkit/format-strings';
import { errorIn } from './findings.js';
import type { CheckOptions } from './options.js';

function checkNewlines(message: Message, found: Diagnostic[]): void {
  const { msgid, msgidPlural, msgstr } = message;
  const compare = (text: string, name: string): void => {
    const differ = (edge: string): void => {
      const fault = `'msgid' and '${name}' entries do not both ${edge} with '\\n'`;
      found.push(errorIn(message, 'newline-mismatch', fault));
    };
    if (text.startsWith('\n') !== msgid.startsWith('\n')) differ('begin');
    if (text.endsWith('\n') !== msgid.endsWith('\n')) differ('end');
  };
  if (msgidPlural === undefined) return compare(msgstr[0] ?? '', 'msgstr');
  compare(msgidPlural, 'msgid_plural');
  msgstr.forEach((text, form) => compare(text, `msgstr[${form}]`));
}

/** GNU takes a singular msgid with exactly one mark for a menu item. In the translation, a doubled mark is plain text. */
function checkAccelerator(message: Message, mark: string, found: Diagnostic[]): void {
  if (message.msgidPlural !== undefined || message.msgid.split(mark).length !== 2) return;
  const marks = (message.msgstr[0] ?? '').replaceAll(mark + mark, '').split(mark).length - 1;
  if (marks === 1) return;
  const fault =
    marks === 0 ? 'lacks the keyboard accelerator mark' : 'has too many keyboard accelerator marks';
  found.push(errorIn(message, 'accelerator-mismatch', `msgstr ${fault} '${mark}'`));
}

/** Compares each translation with its source. */
export function checkTranslations(
  messages: readonly Message[],
  { format = true, accelerator }: CheckOptions,
  usage: PluralUsage | undefined,
): Diagnostic[] {
  const found: Diagnostic[] = [];
  for (const message of messages) {
    // GNU passes over an empty msgid even if it has a context.
    if (message.msgid === '') continue;
    checkNewlines(message, found);
    if (format && message.flags.length > 0) {
      for (const language of activeFormats(message.flags))
        found.push(...checkMessageFormat(message, language, usage));
    }
    if (accelerator) checkAccelerator(message, accelerator, found);
  }
  return found;
}
