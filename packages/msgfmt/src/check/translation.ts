import {
  activeFormats,
  remembering,
  type Diagnostic,
  type FormatName,
  type Message,
} from '@msgkit/catalog-core';
import { checkMessageFormat, type PluralUsage } from '@msgkit/format-strings';
import { errorIn } from './findings.js';
import type { CheckOptions } from './options.js';

function newlineError(message: Message, name: string, edge: 'begin' | 'end'): Diagnostic {
  return errorIn(message, 'newline-mismatch', `'msgid' and '${name}' entries do not both ${edge} with '\\n'`);
}

function compareNewlines(message: Message, text: string, name: string, found: Diagnostic[]): void {
  const { msgid } = message;
  if ((text[0] === '\n') !== (msgid[0] === '\n')) found.push(newlineError(message, name, 'begin'));
  if ((text[text.length - 1] === '\n') !== (msgid[msgid.length - 1] === '\n'))
    found.push(newlineError(message, name, 'end'));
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
  const directives = (msgidPlural ?? msgid).match(C_DIRECTIVE);
  for (let form = 0; form < msgstr.length; form++) {
    const repeated = msgstr[form]!.match(C_DIRECTIVE);
    if (repeated?.length !== directives?.length) return false;
    for (let index = 0; repeated && index < repeated.length; index++)
      if (repeated[index] !== directives![index]) return false;
  }
  return true;
}

function checkFormats(
  message: Message,
  languages: readonly FormatName[],
  usage: PluralUsage | undefined,
  found: Diagnostic[],
): void {
  for (let index = 0; index < languages.length; index++) {
    const language = languages[index]!;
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
  const formatsOf = remembering(activeFormats);
  for (let index = 0; index < messages.length; index++) {
    const message = messages[index]!;
    // GNU passes over an empty msgid even if it has a context.
    if (message.msgid === '') continue;
    checkNewlines(message, found);
    if (format && message.flags.length > 0) checkFormats(message, formatsOf(message.flags), usage, found);
    if (compatibility && message.msgidPlural !== undefined)
      found.push(errorIn(message, 'not-xopen', 'plural handling is a GNU gettext extension'));
    if (accelerator) checkAccelerator(message, accelerator, found);
  }
  return found;
}
