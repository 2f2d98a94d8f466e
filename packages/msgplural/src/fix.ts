import {
  counted,
  createMessage,
  mapDomains,
  textsOf,
  type Catalog,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import { formatPluralForms } from '@msgkit/plural';
import { checkPlurals, headerFindings } from './check.js';
import { replaceRule } from './header.js';
import { planRepair } from './plan.js';
import { examine, type PluralOptions, type Subject } from './subject.js';

/** What `fixPlurals` made. Unless it `changed`, the catalog is the one that it was given. */
export interface PluralFixResult {
  readonly catalog: Catalog;
  /** Whether a header was repaired. */
  readonly changed: boolean;
  /** What is still wrong, and notes on what was repaired and on what a translator must do. */
  readonly diagnostics: readonly Diagnostic[];
}

function withRule(messages: readonly Message[], header: Message | undefined, pluralForms: string): Message[] {
  if (header) {
    const repaired = { ...header, msgstr: [replaceRule(header.msgstr[0] ?? '', pluralForms)] };
    return messages.map((message) => (message === header ? repaired : message));
  }
  // GNU wants a charset of any header. Without one the catalog was read as UTF-8, which it may not be.
  const isUnicode = messages.flatMap(textsOf).every((text) => text.isWellFormed());
  const text = replaceRule(isUnicode ? 'Content-Type: text/plain; charset=UTF-8\n' : '', pluralForms);
  return [createMessage({ msgid: '', msgstr: [text], domain: messages[0]?.domain }), ...messages];
}

function translatorNote({ place }: Subject, obstacle: string, task: string): Diagnostic {
  return {
    code: 'plural-needs-translator',
    severity: 'note',
    message: `a translator must repair this: ${obstacle}`,
    ...place,
    fix: task,
  };
}

/** With a sound header, what is left to go wrong is in the entries, which a repair never touches. */
function entryNotes(subject: Subject): Diagnostic[] {
  const { declaration, translations } = subject;
  if (declaration.kind !== 'rule') return [];
  const { nplurals } = declaration.rule;
  if (translations.every(({ msgstr }) => msgstr.length === nplurals)) return [];
  return [
    translatorNote(
      subject,
      'the header is right, but not all entries fit it',
      `give each of those entries ${counted(nplurals, 'plural form')}`,
    ),
  ];
}

/**
 * Repairs a faulty Plural-Forms header, where that changes the meaning of no translation. Entries stay as they are.
 * Throws a `CatalogError` if `options.locale` names a language whose rule is not known.
 */
export function fixPlurals(original: Catalog, options: PluralOptions = {}): PluralFixResult {
  const notes: Diagnostic[] = [];
  let changed = false;
  const repaired = mapDomains(original, (messages) => {
    const subject = examine(messages, options);
    if (headerFindings(subject).length === 0) {
      notes.push(...entryNotes(subject));
      return messages;
    }
    const plan = planRepair(subject);
    if ('obstacle' in plan) {
      notes.push(translatorNote(subject, plan.obstacle, plan.task));
      return messages;
    }
    const pluralForms = formatPluralForms(plan.rule);
    notes.push({
      code: 'plural-rule-fixed',
      severity: 'note',
      message: `set Plural-Forms to "${pluralForms}"`,
      ...subject.place,
    });
    changed = true;
    return withRule(messages, subject.header, pluralForms);
  });
  const catalog = changed ? repaired : original;
  return { catalog, changed, diagnostics: [...checkPlurals(catalog, options).diagnostics, ...notes] };
}
