import { activeFormats, createMessage, decodeFlags, type Message, type Source } from '@msgkit/catalog-core';
import { checkMessageFormat, type PluralUsage } from '@msgkit/format-strings';

/** What the rules for one message need to know of the merge as a whole. */
export interface MessageRules {
  readonly keepPrevious: boolean;
  /** The number of plural forms in the old catalog's header, which a new message gets. */
  readonly nplurals: number;
  /** The same in the merged header, which can come from a compendium. */
  readonly mergedNplurals: number;
  readonly pluralUsage: PluralUsage | undefined;
}

const NONE: readonly never[] = [];

/** A translation made for a narrow range of numbers may be wrong outside it. */
function rangeWidened(old: Message, template: Message): boolean {
  if (old.flags.length === 0) return false;
  const before = decodeFlags(old.flags).range;
  if (!before) return false;
  const now = decodeFlags(template.flags).range;
  return !now || now.min < before.min || now.max > before.max;
}

/** A message that has only now been marked as a format string must not break `msgfmt -c`. */
function failsNewFormat(old: Message, template: Message, rules: MessageRules): boolean {
  if (template.flags.length === 0 || (template.flags.length === 1 && template.flags[0] === old.flags[0]))
    return false;
  const checked = activeFormats(old.flags);
  return activeFormats(template.flags).some(
    (format) =>
      !checked.includes(format) &&
      checkMessageFormat({ ...template, msgstr: old.msgstr }, format, rules.pluralUsage).length > 0,
  );
}

/** A singular that became plural is copied into every form, and a plural that became singular keeps its first. */
function fitForms(old: Message, template: Message, nplurals: number): readonly string[] {
  if ((old.msgidPlural === undefined) === (template.msgidPlural === undefined)) return old.msgstr;
  return Array<string>(template.msgidPlural === undefined ? 1 : nplurals).fill(old.msgstr[0] ?? '');
}

/** The flags are the template's. Those that GNU does not know may be a translator's own, and stay too. */
function mergeFlags(old: Message, template: Message): readonly string[] {
  if (old.flags.length === 0) return template.flags;
  const { unknown } = decodeFlags(old.flags);
  if (unknown.length === 0) return template.flags;
  const subject = (flag: string): string => flag.replace(/^no-|:.*/g, '');
  const settled = new Set(template.flags.map(subject));
  return [...template.flags, ...unknown.filter((flag) => !settled.has(subject(flag)))];
}

/** What an old entry's translation was made for. If it was fuzzy already, that is its own previous source. */
function sourceOf(old: Message): Source | undefined {
  return old.fuzzy ? old.previous : { msgctxt: old.msgctxt, msgid: old.msgid, msgidPlural: old.msgidPlural };
}

/** A template's message with the translation of an old one, which either has its key or is a `suggestion`. */
export function mergeMessage(
  old: Message,
  template: Message,
  suggestion: boolean,
  rules: MessageRules,
): Message {
  const msgstr = fitForms(old, template, rules.mergedNplurals);
  const fuzzy =
    suggestion ||
    old.fuzzy ||
    old.msgidPlural !== template.msgidPlural ||
    rangeWidened(old, template) ||
    failsNewFormat(old, template, rules);
  return {
    msgctxt: template.msgctxt,
    msgid: template.msgid,
    msgidPlural: template.msgidPlural,
    msgstr,
    comments: old.comments,
    extractedComments: template.extractedComments,
    references: template.references,
    fuzzy,
    flags: suggestion ? template.flags : mergeFlags(old, template),
    previous: rules.keepPrevious && fuzzy && msgstr[0] ? sourceOf(old) : undefined,
    obsolete: template.obsolete,
    domain: template.domain,
    origin: old.origin,
  };
}

/** A message that nothing matched. It keeps all that the template has, and is live even if it was obsolete there. */
export function newMessage(template: Message, { nplurals }: MessageRules): Message {
  const blankPlural = template.msgidPlural !== undefined && !template.msgstr.some(Boolean);
  const msgstr = blankPlural ? Array<string>(nplurals).fill('') : template.msgstr;
  const previous = template.fuzzy && template.msgstr[0] ? template.previous : undefined;
  const isUnchanged = msgstr === template.msgstr && previous === template.previous && !template.obsolete;
  return isUnchanged ? template : createMessage({ ...template, msgstr, previous, obsolete: false });
}

/** An old message that the template no longer has. */
export function obsoleteMessage(old: Message): Message {
  return createMessage({ ...old, extractedComments: NONE, references: NONE, obsolete: true });
}
