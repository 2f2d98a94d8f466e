import { isHeader, type Catalog, type Diagnostic, type Message } from '@msgkit/catalog-core';
import { sourceText } from './translations.js';

/** What `filterCatalog` keeps. */
export interface FilterOptions {
  /** Keep only the header and the messages that changed, for a catalog that falls back on its parent language. */
  readonly onlyChanged?: boolean | undefined;
  /**
   * Whether the header is left alone. By default it is hidden from a function, and a dialect sets its Language and
   * Plural-Forms.
   */
  readonly keepHeader?: boolean | undefined;
}

/** Counts of live messages, without the header. */
export interface FilterStats {
  /** Those that now read differently, or were marked fuzzy. A copy of the msgid reads the same as no translation. */
  readonly changed: number;
  readonly unchanged: number;
}

/** What `filterCatalog` made. The diagnostics tell of what a dialect could not safely change. */
export interface FilterResult {
  readonly catalog: Catalog;
  readonly stats: FilterStats;
  readonly diagnostics: readonly Diagnostic[];
}

function differs(before: Message, after: Message): boolean {
  if (before === after) return false;
  const shown = (message: Message, form: number): string => message.msgstr[form] || sourceText(message, form);
  return (
    (after.fuzzy && !before.fuzzy) ||
    after.msgstr.some((_, form) => shown(before, form) !== shown(after, form))
  );
}

/** Compares a catalog with its filtered copy, which has the same messages in the same order. */
export function filterResult(
  before: Catalog,
  after: Catalog,
  onlyChanged: boolean,
  diagnostics: readonly Diagnostic[] = [],
): FilterResult {
  const stats = { changed: 0, unchanged: 0 };
  const kept = after.messages.filter((message, index) => {
    if (message.obsolete) return false;
    if (isHeader(message)) return true;
    const changed = differs(before.messages[index] ?? message, message);
    stats[changed ? 'changed' : 'unchanged']++;
    return changed;
  });
  return { catalog: onlyChanged ? { messages: kept } : after, stats, diagnostics };
}
