import { isHeader, isTranslated, type Diagnostic, type Message } from '@msgkit/catalog-core';
import { errorIn } from './findings.js';

function findIncompatibility(message: Message, useFuzzy: boolean): string | undefined {
  if (!message.obsolete && !isTranslated(message)) return "empty 'msgstr' entry ignored";
  if (message.fuzzy && !useFuzzy) {
    // To GNU, a fuzzy flag is a fault even on the header or an obsolete entry, where it changes nothing.
    const isIgnored = !message.obsolete && !isHeader(message);
    return isIgnored ? "fuzzy 'msgstr' entry ignored" : 'source file contains fuzzy translation';
  }
  if (message.obsolete || message.msgidPlural === undefined || message.msgid === '') return undefined;
  return 'plural handling is a GNU gettext extension';
}

/** Finds the entries that X/Open's msgfmt would compile in another way than GNU's. */
export function checkCompatibility(messages: readonly Message[], useFuzzy: boolean): Diagnostic[] {
  return messages.flatMap((message) => {
    const fault = findIncompatibility(message, useFuzzy);
    return fault === undefined ? [] : [errorIn(message, 'not-xopen', fault)];
  });
}
