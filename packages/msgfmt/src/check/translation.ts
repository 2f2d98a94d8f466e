import { activeFormats, type Diagnostic, type Message } from '@msgkit/catalog-core';
import { checkMessageFormat, type PluralUsage } from '@msgkit/format-strings';
import { errorIn } from './findings.js';
import type { CheckOptions } from './options.js';

function newlineError(message: Message, name: string, edge: 'begin' | 'end'): Diagnostic {
  return errorIn(message, 'newline-mismatch', `'msgid' and '${name}' entries do not both ${edge} with '\\n'`);
}

function compareNewlines(message: Message, text: string, name: string, found: Diagnostic[]): void {
  const { msgid } = message;
  if (text.startsWith('\n') !== msgid.startsWith('\n')) found.push(newlineError(message, name, 'begin'));
  if (text.endsWith('\n') !== msgid.endsWith('\n')) found.push(newlineError(message, name, 'end'));
}

function checkNewlines(message: Message, found: Diagnostic[]): void {
  const { msgidPlural, msgstr } = message;
  if (msgidPlural === undefined) return compareNewlines(message, msgstr[0] ?? '', 'msgstr', found);
  compareNewlines(message, msgidPlural, 'msgid_plural', found);
  msgstr.forEach((text, form) => compareNewlines(message, text, `msgstr[${form}]`, found));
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

/** Spans at least all that the C format parser reads of a directive, whether that is valid or not. */
const C_DIRECTIVE = /%[-+ #'\d$*.I]*(?:<\w*>|[hlLqjzZt]*[^]?)/g;

/** Whether each form has the very directives of its source, in their order. Most do, and then need no parsing. */
function repeatsCDirectives({ msgid, msgidPlural, msgstr }: Message): boolean {
  const directives = (msgidPlural ?? msgid).match(C_DIRECTIVE)?.join('\0');
  return msgstr.every((text) => text.match(C_DIRECTIVE)?.join('\0') === directives);
}

function checkFormats(message: Message, usage: PluralUsage | undefined, found: Diagnostic[]): void {
  for (const language of activeFormats(message.flags)) {
    if (language !== 'c' || !repeatsCDirectives(message))
      found.push(...checkMessageFormat(message, language, usage));
  }
}

/** Compares each translation with its source. */
export function checkTranslations(
  messages: readonly Message[],
  { format = true, compatibility, accelerator }: CheckOptions,
  usage: PluralUsage | undefined,
): Diagnostic[] {
  const found: Diagnostic[] = [];
  for (const message of messages) {
    // GNU passes over an empty msgid even if it has a context.
    if (message.msgid === '') continue;
    checkNewlines(message, found);
    if (format && message.flags.length > 0) checkFormats(message, usage, found);
    if (compatibility && message.msgidPlural !== undefined)
      found.push(errorIn(message, 'not-xopen', 'plural handling is a GNU gettext extension'));
    if (accelerator) checkAccelerator(message, accelerator, found);
  }
  return found;
}
