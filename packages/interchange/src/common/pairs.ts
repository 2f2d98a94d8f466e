// The last step in reading a list of translation pairs, which unlike a catalog can repeat a source and lack a header.
import {
  createMessage,
  describeMessage,
  findHeader,
  hasTranslation,
  isHeader,
  keyOf,
  mapDomains,
  messagePlace,
  type Message,
} from '@msgkit/catalog-core';
import { pluralFormsFor } from '@msgkit/plural';
import type { Problems, ReadResult } from '@msgkit/po';
import { toLocaleName, UNDETERMINED } from './languages.js';
import type { ReadOptions } from './options.js';
import { checkCharacters, declareUnicode } from './unicode.js';

/** The header of a UTF-8 catalog in a language. Its plural rule is the language's usual one, unless another is given. */
export function createHeader(language: string | undefined, pluralForms?: string): Message {
  const locale = language === undefined || language === UNDETERMINED ? undefined : toLocaleName(language);
  const rule = pluralForms ?? (locale === undefined ? undefined : pluralFormsFor(locale));
  const fields = [
    ...(locale === undefined ? [] : [`Language: ${locale}`]),
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit',
    ...(rule === undefined ? [] : [`Plural-Forms: ${rule}`]),
  ];
  return createMessage({ msgid: '', msgstr: [fields.map((field) => `${field}\n`).join('')] });
}

function standing(message: Message): number {
  return hasTranslation(message) ? 1 + 2 * Number(!message.obsolete) + Number(!message.fuzzy) : 0;
}

/** One message for each key: the first finished one, with any other translation kept in a comment. */
function joinRepeats(messages: readonly Message[], problems: Problems): readonly Message[] {
  const chosen = new Map<string, Message>();
  const repeats = new Map<string, Message[]>();
  for (const message of messages) {
    const key = keyOf(message);
    const rival = chosen.get(key);
    if (!rival || standing(message) > standing(rival)) chosen.set(key, message);
    if (rival) (repeats.get(key) ?? repeats.set(key, [rival]).get(key))?.push(message);
  }
  const disputed: Message[] = [];
  for (const [key, all] of repeats) {
    const winner = chosen.get(key);
    if (!winner) continue;
    const others = new Set(all.filter(hasTranslation).map(({ msgstr }) => msgstr.join(' | ')));
    others.delete(winner.msgstr.join(' | '));
    if (others.size > 0) disputed.push(winner);
    const notes = [...others].flatMap((text) => `Also translated as: ${text}`.split('\n'));
    chosen.set(key, { ...winner, comments: [...new Set(all.flatMap(({ comments }) => comments)), ...notes] });
  }
  const [first] = disputed;
  if (first) {
    const subject =
      describeMessage(first) + (disputed.length > 1 ? ` and ${disputed.length - 1} more have` : ' has');
    const message = `${subject} several translations; the first finished one stands, and the others are kept as comments`;
    problems.warn(messagePlace(first), { code: 'several-translations', message });
  }
  return repeats.size === 0 ? messages : [...chosen.values()];
}

/** An empty source is the header's key, so a pair that has one and is no header cannot stand in a catalog. */
function isSourceless(message: Message): boolean {
  return isHeader(message) && !/^[\w-]+:.*\n|charset=/m.test(message.msgstr[0] ?? '');
}

/** What a reader has found in a file. */
export interface Pairs {
  /** An entry that the file marks as the catalog's header. */
  readonly header?: Message | undefined;
  readonly pairs: readonly Message[];
  /** The language of the translations. */
  readonly language?: string | undefined;
}

export function finishPairs(
  { header, pairs, language }: Pairs,
  options: ReadOptions,
  problems: Problems,
): ReadResult {
  const messages = (header ? [header, ...pairs] : pairs).filter((message) => {
    checkCharacters(message, problems);
    if (message === header || !isSourceless(message)) return true;
    const warning = `the translation ${JSON.stringify(message.msgstr[0])} has no source text, and is left out`;
    if (hasTranslation(message))
      problems.warn(messagePlace(message), { code: 'no-source', message: warning });
    return false;
  });
  if (!findHeader(messages)) messages.unshift(createHeader(language ?? options.locale));
  const catalog = mapDomains({ messages }, (members) =>
    declareUnicode(options.allowDuplicates ? members : joinRepeats(members, problems), problems),
  );
  return { catalog, diagnostics: problems.list };
}
