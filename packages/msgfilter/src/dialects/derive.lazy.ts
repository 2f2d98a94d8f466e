import {
  fail,
  findHeader,
  headerText,
  isHeader,
  splitDomains,
  type Catalog,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import { parsePluralForms } from '@msgkit/plural';
import { filterResult, type FilterOptions, type FilterResult } from '../filter/result.js';
import { inUtf8 } from '../filter/utf8.js';
import { checkRules } from './check-rules.js';
import type { Dialect } from './dialect.js';
import { withDialectHeader } from './header.js';
import { convertMessage } from './message.js';
import { DIALECT_NAMES, findDialectName } from './names.js';
import { createDialect, type DialectRules } from './rules.js';

function dialectFor(choice: string | DialectRules): Dialect {
  if (typeof choice !== 'string') {
    checkRules(choice);
    return createDialect(choice);
  }
  const fix = `choose from ${DIALECT_NAMES.join(', ')}`;
  return createDialect(
    findDialectName(choice) ?? fail('unknown-dialect', `unknown dialect "${choice}"`, { fix }),
  );
}

/** `concat` copies a long array at once, where `flat` visits each element. */
function joined(domains: readonly (readonly Message[])[]): Catalog {
  return { messages: ([] as Message[]).concat(...domains) };
}

/** The catalog in a built-in dialect, or in that of the rules. It is always in UTF-8. */
export function deriveDialect(
  catalog: Catalog,
  choice: string | DialectRules,
  { keepHeader = false, onlyChanged = false }: FilterOptions = {},
): FilterResult {
  const dialect = dialectFor(choice);
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);

  const domains = [...splitDomains(inUtf8(catalog)).values()].map((messages): readonly Message[] => {
    if (keepHeader || messages.length === 0) return messages;
    const labelled = withDialectHeader(messages, dialect, report);
    const domain = messages[0]?.domain;
    // A header that was just made belongs to no domain yet.
    return findHeader(messages) ? labelled : labelled.map((message) => ({ ...message, domain }));
  });
  const converted = domains.map((messages) => {
    const nplurals = parsePluralForms(headerText(messages))?.nplurals;
    return messages.map((message) =>
      isHeader(message) ? message : convertMessage(message, dialect, nplurals, report),
    );
  });
  return filterResult(joined(domains), joined(converted), onlyChanged, diagnostics);
}
