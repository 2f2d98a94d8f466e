import {
  createMessage,
  describeMessage,
  indexMessages,
  isHeader,
  isTranslated,
  keyOf,
  messagePlace,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import type { Charset } from '@msgkit/charsets';
import { pluralUsage } from '@msgkit/format-strings';
import { findClosest } from '@msgkit/fuzzy';
import { formOf, parsePluralForms } from '@msgkit/plural';
import { mergeHeader } from './header.js';
import { mergeMessage, newMessage, obsoleteMessage, type MessageRules } from './message.js';
import type { MergeOptions, MergeStats } from './options.js';

/** What the domains of one merge share and add to. */
export interface MergeContext {
  readonly options: MergeOptions;
  /** The entries of all compendia, in order. */
  readonly compendium: readonly Message[];
  /** The charset whose bytes GNU compares. */
  readonly charset: Charset | undefined;
  readonly stats: { -readonly [Name in keyof MergeStats]: number };
  readonly diagnostics: Diagnostic[];
}

const EMPTY_HEADER = createMessage({ msgid: '' });

function isBlank({ msgstr }: Message): boolean {
  return msgstr.length === 1 && msgstr[0] === '';
}

/** The old messages by key, with the compendia filling in for those that are missing or blank. */
function indexTranslations(old: readonly Message[], compendium: readonly Message[]): Map<string, Message> {
  const index = indexMessages(old);
  for (const message of compendium) {
    const held = index.get(keyOf(message));
    if (!held || (isBlank(held) && !isBlank(message))) index.set(keyOf(message), message);
  }
  return index;
}

function rulesFor(header: Message | undefined, options: MergeOptions): MessageRules {
  const text = header?.msgstr[0] ?? '';
  const rule = parsePluralForms(text);
  return {
    keepPrevious: options.previous ?? false,
    nplurals: rule?.nplurals ?? 2,
    pluralUsage: rule && pluralUsage((n) => formOf(rule, n)),
  };
}

function explainMiss(template: Message, similar: Message | undefined): Diagnostic {
  return {
    ...messagePlace(template),
    code: 'new-message',
    severity: 'note',
    message: `this message is used but not defined: ${describeMessage(template)}`,
    related: similar && [{ ...messagePlace(similar), message: 'but this definition is similar' }],
  };
}

/** What `msgfmt` would compile. */
function isUsable(message: Message): boolean {
  return isTranslated(message) && (!message.fuzzy || isHeader(message)) && !message.obsolete;
}

/** Merges the messages of one domain. */
export function mergeDomain(
  old: readonly Message[],
  template: readonly Message[],
  context: MergeContext,
): Message[] {
  const { options, compendium, charset, stats } = context;
  const translations = indexTranslations(old, compendium);
  const rules = rulesFor(old.find(isHeader), options);
  const wanted = template.some(isHeader)
    ? template
    : [{ ...EMPTY_HEADER, domain: template[0]?.domain }, ...template];
  const exact = wanted.map((message) => translations.get(keyOf(message)));

  const queries = wanted.filter((message, index) => !exact[index] && !isHeader(message));
  const searches = options.fuzzyMatching !== false && !options.forMsgfmt && queries.length > 0;
  const onProgress = (done: number): void => options.onProgress?.(done, queries.length);
  const suggestions = searches
    ? findClosest(queries, { candidates: old, compendium, charset, onProgress })
    : [];

  const merged: Message[] = [];
  const used = new Set<Message>();
  let query = 0;
  wanted.forEach((message, index) => {
    const match = exact[index];
    if (!match && isHeader(message)) return;
    const source = match ?? suggestions[query++];
    stats[match ? 'merged' : source ? 'fuzzied' : 'missing']++;
    if (!match && options.explain) context.diagnostics.push(explainMiss(message, source));
    if (!source) return void merged.push(newMessage(message, rules));

    used.add(source);
    const result = mergeMessage(source, message, !match, rules);
    merged.push(
      isHeader(message)
        ? {
            ...result,
            msgstr: [mergeHeader(source.msgstr[0] ?? '', message.msgstr[0] ?? '', options.language)],
          }
        : result,
    );
  });
  if (options.forMsgfmt) return merged.filter(isUsable);

  const obsolete = old.filter((message) => !used.has(message)).map(obsoleteMessage);
  stats.obsolete += obsolete.length;
  return merged.concat(obsolete);
}
