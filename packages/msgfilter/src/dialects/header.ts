import {
  findHeader,
  hasTranslation,
  headerText,
  readCharset,
  readField,
  setHeaderField,
  translationPlace,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import { formOf, numbersFrom, parsePluralForms, pluralFormsFor } from '@msgkit/plural';
import type { Dialect } from './dialect.js';

function isSameRule(a: string, b: string): boolean {
  const [first, second] = [parsePluralForms(a), parsePluralForms(b)];
  if (!first || !second || first.nplurals !== second.nplurals) return false;
  return a === b || numbersFrom(0, 200).every((n) => formOf(first, n) === formOf(second, n));
}

/** The Plural-Forms that the dialect needs, or nothing if the header's own will do. */
function neededPluralForms(header: string, dialect: Dialect): string | undefined {
  const wanted = dialect.pluralForms ?? pluralFormsFor(dialect.language);
  if (wanted === undefined || isSameRule(header, wanted)) return undefined;
  if (!parsePluralForms(header) || dialect.pluralForms !== undefined || dialect.usesMsgid === 'always')
    return wanted;
  // Teams choose rules of their own, such as a fourth form for Serbian. That stands if the dialect counts as its parent.
  const parents = pluralFormsFor(readField(header, 'Language') ?? '');
  return parents === undefined || isSameRule(parents, wanted) ? undefined : wanted;
}

/** The messages of one domain with the dialect's Language and Plural-Forms, and a charset if they declare none. */
export function withDialectHeader(
  messages: readonly Message[],
  dialect: Dialect,
  report: (diagnostic: Diagnostic) => void,
): readonly Message[] {
  const header = headerText(messages);
  let catalog = setHeaderField({ messages }, 'Language', dialect.language);
  if (readCharset(header) === undefined)
    catalog = setHeaderField(catalog, 'Content-Type', 'text/plain; charset=UTF-8');

  const pluralForms = neededPluralForms(header, dialect);
  if (pluralForms === undefined) return catalog.messages;
  const count = parsePluralForms(pluralForms)?.nplurals;
  const misfit = messages.find(
    (message) =>
      message.msgidPlural !== undefined &&
      !message.obsolete &&
      hasTranslation(message) &&
      message.msgstr.length !== count,
  );
  if (!misfit || dialect.usesMsgid === 'always')
    return setHeaderField(catalog, 'Plural-Forms', pluralForms).messages;
  report({
    ...translationPlace(findHeader(messages) ?? misfit),
    code: 'plural-forms-kept',
    severity: 'warning',
    message: `Plural-Forms is left as it is: ${dialect.language} has nplurals=${count}, but the translations have ${misfit.msgstr.length} forms`,
  });
  return catalog.messages;
}
