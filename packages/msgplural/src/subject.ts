import { fail, findHeader, hasTranslation, readField, type Message, type Place } from '@msgkit/catalog-core';
import { readDeclaration, type Declaration } from './header.js';
import { findLanguage, type Language } from './language.js';

/** Which language `checkPlurals` and `fixPlurals` go by. */
export interface PluralOptions {
  /** The catalog's locale, in place of the one in its Language field. */
  readonly locale?: string | undefined;
}

/** What the checks and the repair look at in one domain. */
export interface Subject {
  readonly header: Message | undefined;
  /** Where to report a fault of the rule. */
  readonly place: Place;
  readonly declaration: Declaration;
  readonly language: Language | undefined;
  /** The live plural entries that hold a translation. */
  readonly translations: readonly Message[];
  /** Whether there are plural entries, in something other than a template, which has no language yet. */
  readonly needsRule: boolean;
}

/** The language of a locale that the user named, and so expects to be known. */
export function requireLanguage(locale: string): Language {
  return (
    findLanguage(locale) ??
    fail('unknown-locale', `no plural rule is known for the locale ${JSON.stringify(locale)}`)
  );
}

export function examine(messages: readonly Message[], { locale }: PluralOptions): Subject {
  const header = findHeader(messages);
  const text = header?.msgstr[0] ?? '';
  const plurals = messages.filter((message) => message.msgidPlural !== undefined && !message.obsolete);
  const translations = plurals.filter(hasTranslation);
  const origin = (header ?? plurals[0])?.origin;
  const isTemplate = /\.pot$/i.test(origin?.file ?? '') && translations.length === 0;
  return {
    header,
    place: { file: origin?.file, line: origin?.msgstrLine },
    declaration: readDeclaration(text),
    language:
      locale === undefined ? findLanguage(readField(text, 'Language') ?? '') : requireLanguage(locale),
    translations,
    needsRule: plurals.length > 0 && !isTemplate,
  };
}
