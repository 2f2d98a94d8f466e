import {
  counted,
  DEFAULT_DOMAIN,
  describeMessage,
  hasTranslation,
  isHeader,
  isTranslated,
  type Catalog,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';

/** Something that a format has no place for. */
export interface Loss {
  /** In the plural, such as `contexts`. */
  readonly what: string;
  readonly affects: (message: Message) => boolean;
  /** Whether the whole message is left out with it. */
  readonly whole?: boolean;
}

const CONTEXTS: Loss = { what: 'contexts', affects: ({ msgctxt }) => msgctxt !== undefined, whole: true };
const PLURALS: Loss = {
  what: 'plural forms',
  affects: ({ msgidPlural }) => msgidPlural !== undefined,
  whole: true,
};
const DOMAINS: Loss = { what: 'further domains', affects: ({ domain }) => domain !== undefined, whole: true };
const OBSOLETE: Loss = { what: 'obsolete entries', affects: ({ obsolete }) => obsolete, whole: true };
const PREVIOUS: Loss = { what: 'previous msgids', affects: ({ previous }) => previous !== undefined };
const NO_WRAP: Loss = { what: 'no-wrap flags', affects: ({ flags }) => flags.includes('no-wrap') };

export const PROPERTIES_LOSSES: readonly Loss[] = [DOMAINS, OBSOLETE, CONTEXTS, PLURALS, PREVIOUS];
export const STRINGS_LOSSES: readonly Loss[] = [DOMAINS, CONTEXTS, PLURALS, PREVIOUS, NO_WRAP];
export const MO_LOSSES: readonly Loss[] = [
  DOMAINS,
  OBSOLETE,
  {
    what: 'fuzzy translations',
    affects: (message) => message.fuzzy && hasTranslation(message) && !isHeader(message),
    whole: true,
  },
  { what: 'untranslated messages', affects: (message) => !isTranslated(message), whole: true },
  {
    what: 'comments, references and flags',
    affects: (message) =>
      [message.comments, message.extractedComments, message.references, message.flags].some(
        (list) => list.length > 0,
      ),
  },
];

/** What a format can hold of a catalog, and a warning for each kind of thing that it cannot. */
export function applyLosses(
  catalog: Catalog,
  losses: readonly Loss[],
  formatName: string,
): { kept: Catalog; diagnostics: Diagnostic[] } {
  // The first domain is the one to keep, whatever its name.
  const main = (catalog.messages.find((message) => !isHeader(message)) ?? catalog.messages[0])?.domain;
  let messages = main === undefined ? catalog.messages : asDefaultDomain(catalog.messages, main);
  const diagnostics: Diagnostic[] = [];
  for (const { what, affects, whole } of losses) {
    const [first, ...others] = messages.filter(affects);
    if (!first) continue;
    const which =
      (isHeader(first) ? 'the header' : describeMessage(first)) +
      (others.length > 0 ? ` and ${others.length} more` : '');
    const count = counted(others.length + 1, 'message');
    const message = `${formatName} cannot hold ${what}: left out ${whole ? '' : 'those of '}${count} (${which})`;
    diagnostics.push({ code: 'left-out', severity: 'warning', message });
    if (whole) messages = messages.filter((candidate) => !affects(candidate));
  }
  return { kept: { messages }, diagnostics };
}

/** Makes `main` the default domain. A header before it is its header, unless it has its own. */
function asDefaultDomain(messages: readonly Message[], main: string): readonly Message[] {
  const hasOwnHeader = messages.some((message) => message.domain === main && isHeader(message));
  return messages.map((message) => {
    if (message.domain === main) return { ...message, domain: undefined };
    return message.domain === undefined && (hasOwnHeader || !isHeader(message))
      ? { ...message, domain: DEFAULT_DOMAIN }
      : message;
  });
}
