import { activeFormats, type Message } from '@msgkit/catalog-core';
import { checkMessageFormat, type PluralUsage } from '@msgkit/format-strings';
import type { Draft } from './repair/edits.js';
import { placeholdersOf } from './repair/placeholders.js';
import { repair, repairMargins, type Style } from './repair/repair.js';
import type { Unit } from './units.js';

export interface PluralOptions {
  /** The number of forms that a singular translation is copied into for a plural query. */
  readonly nplurals?: number | undefined;
  /** Which forms must use every argument. */
  readonly pluralUsage?: PluralUsage | undefined;
}

/** A unit's translation, fitted to a query. */
export interface Adaptation {
  readonly msgstr: readonly string[];
  /** The unit's msgid with the same repairs. What still sets it apart from the query is left to the translator. Absent if none was made. */
  readonly msgid: string | undefined;
}

/** The forms of a unit as they are, in the number that the query needs. */
function plainForms(
  { msgstr, entry }: Unit,
  query: Message,
  { nplurals = 2 }: PluralOptions,
): readonly string[] {
  if (query.msgidPlural === undefined) return msgstr.slice(0, 1);
  return entry.msgidPlural === undefined ? Array<string>(nplurals).fill(msgstr[0]!) : msgstr;
}

/** The first form goes with the msgid, unless it also serves other numbers than 1 and so was made from the plural. */
function draftFor({ source }: Unit, query: Message, forms: readonly string[], form: number): Draft {
  const translation = forms[form]!;
  const singular = { from: source.msgid, to: query.msgid, translation };
  if (query.msgidPlural === undefined) return singular;
  const followsPlural =
    form > 0 ||
    forms.length === 1 ||
    placeholdersOf(translation).length > placeholdersOf(source.msgid).length;
  return followsPlural
    ? { from: source.msgidPlural ?? source.msgid, to: query.msgidPlural, translation }
    : singular;
}

/** Whether two texts have the same C directives in the same order, and all of the plainest kind. */
function hasSamePlainDirectives(source: string, text: string): boolean {
  return !/%(?![sdu])/.test(source) && source.match(/%[^]?/g)?.join() === text.match(/%[^]?/g)?.join();
}

/** Whether a changed form fails a check of `msgfmt` that the plain one passes, under strict or lenient plural rules. */
export function breaksFormat(
  query: Message,
  plain: readonly string[],
  form: number,
  text: string,
  { pluralUsage }: PluralOptions,
): boolean {
  if (query.flags.length === 0) return false;
  // The other forms are the source itself, which always passes.
  const source = query.msgidPlural ?? query.msgid;
  if (query.flags.length === 1 && query.flags[0] === 'c-format' && hasSamePlainDirectives(source, text))
    return false;
  const withForm = (own: string): Message => ({
    ...query,
    msgstr: plain.map((_, at) => (at === form ? own : source)),
  });
  return activeFormats(query.flags).some((format) =>
    (query.msgidPlural === undefined ? [undefined] : [pluralUsage, undefined]).some((usage) => {
      const fails = (own: string): boolean => checkMessageFormat(withForm(own), format, usage).length > 0;
      return fails(text) && !fails(plain[form]!);
    }),
  );
}

function isWritable({ to, translation }: Draft, text: string, { habits }: Style): boolean {
  return (
    habits.canWrite(text) ||
    Array.from(text).every(
      (character) => (translation + to).includes(character) || habits.canWrite(character),
    )
  );
}

/** Repairs each form of a unit's translation. A repair that would do harm gives way to a lesser one, or to none. */
export function adapt(unit: Unit, query: Message, style: Style, options: PluralOptions): Adaptation {
  const plain = plainForms(unit, query, options);
  const drafts = plain.map((text, form) => {
    const draft = draftFor(unit, query, plain, form);
    const isSafe = ({ translation }: Draft): boolean =>
      translation === text ||
      (isWritable(draft, translation, style) && !breaksFormat(query, plain, form, translation, options));
    const full = repair(draft, style);
    return isSafe(full) ? full : ([repairMargins(draft)].find(isSafe) ?? draft);
  });
  const isOfMsgid = draftFor(unit, query, plain, 0).to === query.msgid;
  return {
    msgstr: drafts.map(({ translation }) => translation),
    msgid: isOfMsgid && drafts[0]!.translation !== plain[0] ? drafts[0]!.from : undefined,
  };
}
