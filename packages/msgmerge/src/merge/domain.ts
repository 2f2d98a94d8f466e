import {
  createMessage,
  describeMessage,
  indexMessages,
  isHeader,
  keyOf,
  messagePlace,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import type { Charset } from '@msgkit/charsets';
import { pluralUsage } from '@msgkit/format-strings';
import { formCountOf, formOf, parsePluralForms } from '@msgkit/plural';
import { mergeHeader } from './header.js';
import { mergeMessage, newMessage, type MessageRules } from './message.js';
import type { MergeOptions, MergeStats } from './options.js';
import { propose } from './proposals.js';

/** What the domains of one merge share and add to. */
export interface MergeContext {
  readonly options: MergeOptions;
  /** The entries of all compendia, in order. */
  readonly compendium: readonly Message[];
  /** The charset whose bytes GNU compares. */
  readonly charset: Charset | undefined;
  readonly stats: { -readonly [Name in keyof MergeStats]: number };
  readonly diagnostics: Diagnostic[];
  /** The old messages whose translations have been carried over. */
  readonly used: Set<Message>;
}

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

function rulesFor(
  oldHeader: Message | undefined,
  mergedHeader: Message | undefined,
  options: MergeOptions,
): MessageRules {
  const rule = parsePluralForms(oldHeader?.msgstr[0] ?? '');
  const mergedRule = mergedHeader === oldHeader ? rule : parsePluralForms(mergedHeader?.msgstr[0] ?? '');
  return {
    keepPrevious: options.previous ?? false,
    nplurals: formCountOf(rule),
    mergedNplurals: formCountOf(mergedRule),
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

function mergeHeaderEntry(
  old: Message,
  template: Message,
  rules: MessageRules,
  options: MergeOptions,
): Message {
  const text = mergeHeader(old.msgstr[0] ?? '', template.msgstr[0] ?? '', options.language);
  return createMessage({ ...mergeMessage(old, template, false, rules), msgstr: [text], previous: undefined });
}

/** The messages of a template's domain with the translations of an old one. */
export function mergeDomain(
  old: readonly Message[],
  template: readonly Message[],
  context: MergeContext,
): Message[] {
  const { options, compendium, stats, used } = context;
  const translations = indexTranslations(old, compendium);
  const rules = rulesFor(old.find(isHeader), translations.get(''), options);
  const wanted = template.some(isHeader) ? template : [createMessage({ msgid: '' }), ...template];
  const exact = wanted.map((message) => translations.get(keyOf(message)));

  const queries = wanted.filter((message, index) => !exact[index] && !isHeader(message));
  const searches = options.fuzzyMatching !== false && !options.forMsgfmt && queries.length > 0;
  const proposals = searches ? propose(queries, { old, template, rules }, context) : [];

  const merged: Message[] = [];
  let query = 0;
  wanted.forEach((message, index) => {
    const match = exact[index];
    if (match) {
      stats.merged++;
      used.add(match);
      merged.push(
        isHeader(message)
          ? mergeHeaderEntry(match, message, rules, options)
          : mergeMessage(match, message, false, rules),
      );
    } else if (!isHeader(message)) {
      const similar = proposals[query++];
      stats[similar ? 'fuzzied' : 'missing']++;
      if (options.explain) context.diagnostics.push(explainMiss(message, similar));
      merged.push(similar ? mergeMessage(similar, message, true, rules) : newMessage(message, rules));
    }
  });
  return merged;
}
