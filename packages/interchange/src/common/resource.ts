// What .properties and .strings have in common: one text for each key, in one domain.
import {
  fail,
  messagePlace,
  splitDomains,
  withCharset,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { resolveDuplicates, type Problems, type ReadResult } from '@msgkit/po';
import type { ReadOptions } from './options.js';
import { checkCharacters, declareUnicode, toUnicode } from './unicode.js';

/** The result of a reader that has found these messages. */
export function finishResource(
  messages: readonly Message[],
  options: ReadOptions,
  problems: Problems,
): ReadResult {
  for (const message of messages) checkCharacters(message, problems);
  const distinct = resolveDuplicates(messages, options.allowDuplicates ?? false, problems);
  return { catalog: { messages: declareUnicode(distinct, problems) }, diagnostics: problems.list };
}

function refuse(message: Message | undefined, what: string): void {
  if (!message) return;
  fail('unsupported-by-format', `message catalog has ${what}, but the output format does not support them`, {
    ...messagePlace(message),
    fix: 'write a PO file, or let "msgkit convert" leave these messages out',
  });
}

/** The messages to write, in UTF-8. Refuses what GNU refuses, even in an obsolete entry. */
export function resourceMessages(catalog: Catalog): readonly Message[] {
  if (splitDomains(catalog).size > 1) {
    fail(
      'unsupported-by-format',
      'cannot output multiple translation domains into a single file with the specified output format',
      {
        fix: 'write a PO file',
      },
    );
  }
  refuse(
    catalog.messages.find(({ msgctxt }) => msgctxt !== undefined),
    'context dependent translations',
  );
  refuse(
    catalog.messages.find(({ msgidPlural }) => msgidPlural !== undefined),
    'plural form translations',
  );
  return withCharset(toUnicode(catalog).messages, UTF8.name);
}
