import {
  createMessage,
  fieldLines,
  hasTranslation,
  isHeader,
  joinFieldLines,
  mapDomains,
  sortByMsgid,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { convertCharset, printPo, shownFlags } from '@msgkit/po';
import { fieldName, isDateField } from '../header-fields.js';

/** A header's fields in one order and without the dates. */
function essentialFields(header: string): string {
  return joinFieldLines(
    fieldLines(header)
      .filter((line) => !isDateField(fieldName(line)))
      .sort(),
  );
}

function essentialMessage(message: Message): Message {
  const translated = hasTranslation(message);
  return createMessage({
    ...message,
    msgstr: isHeader(message) ? message.msgstr.map(essentialFields) : message.msgstr,
    references: [],
    fuzzy: message.fuzzy && translated,
    flags: shownFlags(message, {}),
  });
}

/** A catalog without what is no difference: its charset, its references and the dates in its header. */
export function essenceOf(catalog: Catalog): Catalog {
  return mapDomains(convertCharset(catalog, UTF8), (messages) => messages.map(essentialMessage));
}

/** A catalog as text for a line-by-line diff: its essence, sorted, and not wrapped. */
export function printForDiff(catalog: Catalog): Uint8Array {
  return printPo(sortByMsgid(essenceOf(catalog)), { wrap: false });
}
