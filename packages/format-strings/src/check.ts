import {
  decodeFlags,
  translationPlace,
  type Diagnostic,
  type FormatName,
  type Message,
  type Severity,
} from '@msgkit/catalog-core';
import type { PluralUsage } from './plural-usage.js';
import { languageOf } from './registry.js';
import { scan } from './scan.js';

/** A form that serves only a few numbers can spell them out ("one file"), and so leave an argument unused. */
function mustUseEveryArgument(message: Message, form: number, usage: PluralUsage | undefined): boolean {
  if (message.msgidPlural === undefined || message.msgstr.length === 1) return true;
  if (!usage?.isFrequent(form)) return false;
  const { range } = decodeFlags(message.flags);
  return !range || usage.countInRange(form, range) > 1;
}

/**
 * What `msgfmt --check-format` says of a message in one language: at most one error for each form. The caller
 * chooses the messages, so flags and fuzziness are not looked at, and an empty form is checked like any other.
 * Without `usage`, as in msgmerge, each of several plural forms may leave arguments out.
 */
export function checkMessageFormat(message: Message, format: FormatName, usage?: PluralUsage): Diagnostic[] {
  const language = languageOf(format);
  const isPlural = message.msgidPlural !== undefined;
  const source = isPlural ? "'msgid_plural'" : "'msgid'";
  const finding = (code: string, severity: Severity, text: string): Diagnostic[] => [
    { ...translationPlace(message), code, severity, message: text },
  ];
  const unchecked = (name: string, reason: string): Diagnostic[] =>
    finding(
      'format-too-complex',
      'warning',
      `${name} is too complex to check as a ${language.title} format string: ${reason}`,
    );

  const original = scan(language, message.msgidPlural ?? message.msgid, false);
  // A source that is no format string is not the translator's fault.
  if (!original.valid) return original.tooComplex ? unchecked(source, original.reason) : [];

  return message.msgstr.flatMap((text, form) => {
    const translation = isPlural ? `'msgstr[${form}]'` : "'msgstr'";
    const result = scan(language, text, true);
    if (!result.valid) {
      if (result.tooComplex) return unchecked(translation, result.reason);
      const fault = `${translation} is not a valid ${language.title} format string, unlike ${source}`;
      return finding('invalid-format', 'error', `${fault}: ${result.reason}`);
    }
    const strict = mustUseEveryArgument(message, form, usage);
    const mismatch = language.compare(original.signature, result.signature, { source, translation, strict });
    return mismatch === undefined ? [] : finding('format-mismatch', 'error', mismatch);
  });
}
