import {
  describeMessage,
  headerText,
  keyOf,
  messagePlace,
  type Catalog,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import { createHeader } from '@msgkit/interchange';
import { formatPluralForms, parsePluralForms, type PluralRule } from '@msgkit/plural';
import { chooseInputs, isFinished, type Input } from './memory-inputs.js';

/** Which catalogs `buildMemory` takes. */
export interface MemoryOptions {
  /** The memory's language. Catalogs in others are left out. Without it, all catalogs must be in one language. */
  readonly locale?: string | undefined;
}

/** What `buildMemory` made. The diagnostics tell of what it left out. */
export interface MemoryResult {
  readonly catalog: Catalog;
  readonly stats: {
    /** The finished translations that were read. */
    readonly translations: number;
    /** The messages in the memory. */
    readonly messages: number;
    /** The messages that had more than one translation. */
    readonly disputed: number;
  };
  readonly diagnostics: readonly Diagnostic[];
}

interface Candidate extends Pick<Input, 'fit'> {
  readonly message: Message;
}

/** The first of the items with the most frequent key, and the number of different keys. */
function elect<Item>(
  items: readonly Item[],
  keyOfItem: (item: Item) => string,
): { winner: Item | undefined; rivals: number } {
  const tallies = new Map<string, { item: Item; votes: number }>();
  for (const item of items) {
    const key = keyOfItem(item);
    const tally = tallies.get(key) ?? { item, votes: 0 };
    tally.votes++;
    tallies.set(key, tally);
  }
  return { winner: [...tallies.values()].sort((a, b) => b.votes - a.votes)[0]?.item, rivals: tallies.size };
}

/** The usual rule among the catalogs that have plural messages, or else among all. */
function choosePluralRule(inputs: readonly Input[]): PluralRule | undefined {
  const withPlurals = inputs.filter(({ messages }) =>
    messages.some(({ msgidPlural }) => msgidPlural !== undefined),
  );
  const rules = (withPlurals.length > 0 ? withPlurals : inputs).flatMap(
    ({ messages }) => parsePluralForms(headerText(messages)) ?? [],
  );
  return elect(rules, ({ nplurals }) => String(nplurals)).winner;
}

function gather(
  inputs: readonly Input[],
  rule: PluralRule | undefined,
  diagnostics: Diagnostic[],
): Candidate[][] {
  const candidates = new Map<string, Candidate[]>();
  const misfits: Message[] = [];
  for (const { messages, fit } of inputs) {
    for (const message of messages.filter(isFinished)) {
      const key = keyOf(message);
      if (rule && message.msgidPlural !== undefined && message.msgstr.length !== rule.nplurals)
        misfits.push(message);
      else (candidates.get(key) ?? candidates.set(key, []).get(key))?.push({ message, fit });
    }
  }
  const [first] = misfits;
  if (first) {
    const others = misfits.length > 1 ? ` and ${misfits.length - 1} more` : '';
    const message = `left out ${describeMessage(first)}${others}, since the memory's plural rule has ${rule?.nplurals} forms`;
    diagnostics.push({ ...messagePlace(first), code: 'left-out', severity: 'warning', message });
  }
  return [...candidates.values()];
}

/**
 * Joins the finished translations of some catalogs into one compendium in UTF-8. Of several translations of a message,
 * those for the locale's own region come first, then the most frequent wins, and then the earliest.
 */
export function buildMemory(catalogs: readonly Catalog[], { locale }: MemoryOptions = {}): MemoryResult {
  const diagnostics: Diagnostic[] = [];
  const { inputs, language } = chooseInputs(catalogs, locale, diagnostics);
  const rule = choosePluralRule(inputs);
  const messages = [createHeader(language, rule && formatPluralForms(rule))];
  let translations = 0;
  let disputed = 0;
  for (const candidates of gather(inputs, rule, diagnostics)) {
    const bestFit = candidates.reduce((best, { fit }) => Math.max(best, fit), 0);
    const nearest = candidates.filter(({ fit }) => fit === bestFit);
    const { winner, rivals } = elect(nearest, ({ message }) => message.msgstr.join('\0'));
    // References, previous msgids and domains mean something only in the project that they came from.
    if (winner) messages.push({ ...winner.message, references: [], previous: undefined, domain: undefined });
    translations += candidates.length;
    if (rivals > 1) disputed++;
  }
  return {
    catalog: { messages },
    stats: { translations, messages: messages.length - 1, disputed },
    diagnostics,
  };
}
