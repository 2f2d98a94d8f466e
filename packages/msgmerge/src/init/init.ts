import {
  createMessage,
  fail,
  findHeader,
  hasTranslation,
  headerText,
  inEnglish,
  mapDomains,
  readCharset,
  splitDomains,
  type Catalog,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import { findCharset, UTF8, type Charset } from '@msgkit/charsets';
import { formCountOf, parsePluralForms } from '@msgkit/plural';
import { convertCharset, fitsCharset } from '@msgkit/po';
import { fieldOf, fillHeader, UNKNOWN_PROJECT, type HeaderFacts } from './header.js';
import { describeLocale } from './locale.js';

/** What `initCatalog` fills the header in from. */
export interface InitOptions {
  /** The locale to translate into, such as `de`, `pt_BR` or `sr_RS.UTF-8@latin`. */
  readonly locale: string;
  /** As in `Name <address>`. Without one, the header says that the catalog is generated. */
  readonly translator?: string | undefined;
  /** The package's name and version, for a template that does not give them. */
  readonly project?: string | undefined;
  /** The charset to declare: UTF-8 by default, and also if the template has UTF-8 or a character that this one lacks. */
  readonly charset?: string | undefined;
  /** The time of the revision, and the year in the header's comments: now by default. */
  readonly date?: Date | undefined;
}

/** What `initCatalog` made, with a warning if it needs a plural rule and none is known. */
export interface InitResult {
  readonly catalog: Catalog;
  /** The usual name of the file without `.po`: `de` for `de_DE.UTF-8`, but `de_AT` for `de_AT`. */
  readonly name: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** The package and version that a template names, unless that is still the placeholder. */
export function projectOf(template: Catalog): string | undefined {
  const project = fieldOf(firstHeader(template), 'Project-Id-Version');
  return project === UNKNOWN_PROJECT ? undefined : project;
}

/** What the header of the first domain with entries says goes for all domains. */
function firstHeader(template: Catalog): string {
  return headerText([...splitDomains(template).values()].find((messages) => messages.length > 0) ?? []);
}

export function declaresUtf8(template: Catalog): boolean {
  return readCharset(firstHeader(template))?.toUpperCase() === UTF8.name;
}

function chooseCharset(
  template: Catalog,
  { charset: name = UTF8.name, translator, project }: InitOptions,
): Charset {
  const wanted = findCharset(name) ?? fail('unknown-charset', `"${name}" is not a known charset`);
  if (declaresUtf8(template) || !fitsCharset(template, wanted)) return UTF8;
  return wanted.encode([translator, project].join()) ? wanted : UTF8;
}

function withBlankForms(message: Message, count: number): Message {
  if (message.msgidPlural === undefined || hasTranslation(message)) return message;
  return createMessage({ ...message, msgstr: Array<string>(count).fill('') });
}

function initDomain(messages: readonly Message[], facts: HeaderFacts): Message[] {
  // GNU gives no header to a domain that has no entries.
  if (messages.length === 0) return [];
  const own = findHeader(messages);
  const header = fillHeader(own ?? createMessage({ msgid: '', domain: messages[0]?.domain }), facts);
  const nplurals = formCountOf(parsePluralForms(header.msgstr[0] ?? ''));
  const start = (message: Message): Message => {
    if (message === own) return header;
    return facts.locale.language === 'en' ? inEnglish(message) : withBlankForms(message, nplurals);
  };
  return own ? messages.map(start) : [header, ...messages.map(start)];
}

function missingRule({ messages }: Catalog, locale: string): Diagnostic[] {
  const hasPlurals = messages.some(({ msgidPlural }) => msgidPlural !== undefined);
  if (!hasPlurals || parsePluralForms(headerText(messages))) return [];
  const message = `no plural rule is known for "${locale}"`;
  return [
    { code: 'unknown-language', severity: 'warning', message, fix: "fill in the header's Plural-Forms" },
  ];
}

/**
 * Starts a translation from a template, as GNU's `msginit` does: fills in the header, and gives each plural message
 * as many forms as the language has. An English catalog gets its msgids as translations.
 */
export function initCatalog(template: Catalog, options: InitOptions): InitResult {
  if (!/^\S+$/.test(options.locale))
    fail('invalid-option', `${JSON.stringify(options.locale)} is not a locale`);
  const charset = chooseCharset(template, options);
  const facts = {
    locale: describeLocale(options.locale),
    project: projectOf(template) ?? options.project ?? UNKNOWN_PROJECT,
    translator: options.translator,
    charset: charset.name,
    date: options.date ?? new Date(),
  };
  let created: string | undefined;
  const catalog = mapDomains(convertCharset(template, charset), (messages) => {
    // The first creation date that GNU meets also serves all later domains.
    created ??= fieldOf(headerText(messages), 'POT-Creation-Date');
    return initDomain(messages, { ...facts, created });
  });
  return { catalog, name: facts.locale.catalogName, diagnostics: missingRule(catalog, options.locale) };
}
