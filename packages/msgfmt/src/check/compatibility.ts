import { isHeader, isTranslated, type Diagnostic, type Message } from '@msgkit/catalog-core';
import { errorIn } from './findings.js';

function findIncompatibility(message: Message, useFuzzy: boolean): string | undefined {
  if (!message.obsolete && !isTranslated(message)) return "empty 'msgstr' entry ignored";
  if (!message.fuzzy || useFuzzy) return undefined;
  // To GNU, a fuzzy flag is a fault even on the header or an obsolete entry, where it changes nothing.
  const isIgnored = !message.obsolete && !isHeader(message);
  return isIgnored ? "fuzzy 'msgstr' entry ignored" : 'source file contains fuzzy translation';
}

/** Finds the entries that X/Open's msgfmt would compile and GNU's leaves out. */
export function checkCompatibility(messages: readonly Message[], useFuzzy: boolean): Diagnostic[] {
  return messages.flatMap((message) => {
    const fault = findIncompatibility(message, useFuzzy);
    return fault === undefined ? [] : [errorIn(message, 'not-xopen', fault)];
  });
}
