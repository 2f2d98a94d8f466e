import {
  DEFAULT_DOMAIN,
  hasErrors,
  hasTranslation,
  holdDomain,
  isHeader,
  splitDomains,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { charsetOf, printPo, readPo } from '@msgkit/po';
import { sameBytes, sameMessage } from '../equality.js';
import { splitParts, type EntryText } from './entries.js';
import { detectLayout } from './layout.js';
import { fullKey, printEntries, type SourceText } from './source-text.js';

/** A freshly printed entry, in which each part that a source has too is written as it is there. */
function reuseParts(message: Message, printed: EntryText, sources: readonly SourceText[]): string {
  const byField = isHeader(message);
  const written = sources.flatMap(({ entries }) => {
    const entry = entries.get(fullKey(message));
    return entry ? splitParts(entry, byField) : [];
  });
  return splitParts(printed, byField)
    .map((part) => (written.find(({ content }) => content === part.content) ?? part).text)
    .join('');
}

function unchangedText(message: Message, sources: readonly SourceText[]): string | undefined {
  // The first source that has the message decides, so that their copy of an entry never replaces lines of ours.
  const entry = sources.map(({ entries }) => entries.get(fullKey(message))).find(Boolean);
  return entry && sameMessage(entry.message, message) ? entry.lines.join('') : undefined;
}

function domainLine(domain: string): string {
  return new TextDecoder().decode(printPo({ messages: holdDomain([], domain) }));
}

function assemble(catalog: Catalog, ours: SourceText, textOf: (message: Message) => string): string {
  let output = '';
  for (const [domain, messages] of splitDomains(catalog)) {
    if (domain !== DEFAULT_DOMAIN) output += (output && '\n') + domainLine(domain);
    for (const message of messages) {
      const entry = ours.entries.get(fullKey(message));
      const wasFirst = entry !== undefined && entry.end === entry.lines.length;
      const text = textOf(message);
      if (text !== '') output += (output && (entry && !wasFirst ? entry.gap : '\n')) + text;
    }
  }
  return output + ours.tail;
}

/**
 * The bytes of a merged catalog, with LF line ends. Every line of our file that still says the right thing stays as it
 * is, and the rest is wrapped as our file is.
 */
export function reprint(catalog: Catalog, ours: SourceText, theirs: SourceText): Uint8Array {
  const { layout, shared } = detectLayout(ours, theirs);
  const sources = shared ? [ours, theirs] : [ours];
  const unchanged = new Map(catalog.messages.map((message) => [message, unchangedText(message, sources)]));
  const changed = catalog.messages.filter(
    (message) => unchanged.get(message) === undefined && (!message.obsolete || hasTranslation(message)),
  );
  const printed = printEntries(changed, catalog, layout);
  const text = assemble(catalog, ours, (message) => {
    const entry = printed.get(message);
    return unchanged.get(message) ?? (entry ? reuseParts(message, entry, sources) : '');
  });

  const plain = printPo(catalog, layout);
  const bytes = charsetOf(catalog.messages).encode(text);
  if (!bytes || sameBytes(bytes, plain)) return plain;
  const readBack = readPo(bytes);
  return !hasErrors(readBack.diagnostics) && sameBytes(printPo(readBack.catalog, layout), plain)
    ? bytes
    : plain;
}
