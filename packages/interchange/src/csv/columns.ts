import { DETAIL_NAMES, type DetailName } from '../common/details.js';
import { bestFit, failWithoutLanguage, fitFor, soleLanguage, UNDETERMINED } from '../common/languages.js';
import type { ReadOptions } from '../common/options.js';
import { languageOfTitle } from './language-titles.js';

interface TextColumn {
  readonly index: number;
  readonly language: string;
}

/** What the header row says of a sheet. */
export interface Columns {
  readonly titles: readonly string[];
  readonly source: number;
  readonly targets: readonly TextColumn[];
  /** By the number of a plural form, its column. */
  readonly forms: ReadonlyMap<number, number>;
  readonly details: ReadonlyMap<DetailName, number>;
  readonly header: number | undefined;
  /** The columns that mean nothing to us. */
  readonly unknown: readonly number[];
}

/** One cell of this column holds the catalog's header, as PO text. In a row of its own, other tools would take it for a message. */
export const HEADER_COLUMN = 'po_header';

const SOURCE = /^(?:source|msgid|original)(?:_(?:text|string))?(?:_?[([].*[)\]])?$/;
const TARGET = /^(?:target|msgstr|translation|translated)(?:_(?:text|string))?(?:_?[([].*[)\]])?$/;
const FORM = /^(?:target|msgstr)_?\[?(\d\d?)\]?$/;
const DETAILS = new Map<string, DetailName>([
  ...DETAIL_NAMES.map((name) => [name, name] as const),
  ['msgctxt', 'context'],
  ['msgid_plural', 'source_plural'],
  ['plural', 'source_plural'],
  ...['comment', 'comments', 'note', 'notes'].map((name) => [name, 'translator_comments'] as const),
  ...['extracted_comments', 'description'].map((name) => [name, 'developer_comments'] as const),
  ...['locations', 'reference', 'references'].map((name) => [name, 'location'] as const),
]);
/** Indonesian and Norwegian, but far more often the key or the number of a row. */
const KEY_OR_LANGUAGE = /^(?:id|no|nr)$/;

function languageColumns(
  titles: readonly string[],
  names: readonly string[],
  indexes: readonly number[],
): TextColumn[] {
  return indexes
    .flatMap((index) => {
      const language = languageOfTitle(titles[index] ?? '');
      return language === undefined ? [] : { index, language };
    })
    .filter(({ index }, position) => position > 0 || !KEY_OR_LANGUAGE.test(names[index] ?? ''));
}

/** The columns whose titles say what they hold, and the `others`, which may be named for a language. */
function classify(
  titles: readonly string[],
  names: readonly string[],
): Pick<Columns, 'forms' | 'details'> & {
  source: number | undefined;
  targets: TextColumn[];
  others: number[];
} {
  const forms = new Map<number, number>();
  const details = new Map<DetailName, number>();
  const targets: TextColumn[] = [];
  const others: number[] = [];
  let source: number | undefined;
  names.forEach((name, index) => {
    const form = Number(FORM.exec(name)?.[1] ?? NaN);
    const detail = DETAILS.get(name);
    if (form >= 0) forms.set(form, index);
    else if (detail && !details.has(detail)) details.set(detail, index);
    else if (SOURCE.test(name) && source === undefined) source = index;
    else if (TARGET.test(name))
      targets.push({
        index,
        language: (/[([]/.test(name) && languageOfTitle(titles[index] ?? '')) || UNDETERMINED,
      });
    else if (name !== '' && name !== HEADER_COLUMN) others.push(index);
  });
  const firstForm = forms.get(0);
  if (targets.length === 0 && firstForm !== undefined)
    targets.push({ index: firstForm, language: UNDETERMINED });

  return { source, targets, forms, details, others };
}

/** The columns of a sheet, if this row is its header: one that names a source and at least one translation. */
export function findColumns(row: readonly string[]): Columns | undefined {
  const titles = row.map((title) => title.trim());
  const names = titles.map((title) => title.toLowerCase().replace(/[\s-]+/g, '_'));
  const { source: titled, targets, forms, details, others } = classify(titles, names);

  const languages = titled !== undefined && targets.length > 0 ? [] : languageColumns(titles, names, others);
  const source = titled ?? (bestFit(languages, fitFor('en-US')) ?? languages[0])?.index;
  if (targets.length === 0) targets.push(...languages.filter(({ index }) => index !== source));
  if (source === undefined || targets.length === 0) return undefined;
  const unknown = others.filter(
    (index) => index !== source && !targets.some((target) => target.index === index),
  );
  const header = names.includes(HEADER_COLUMN) ? names.indexOf(HEADER_COLUMN) : undefined;
  return { titles, source, targets, forms, details, header, unknown };
}

/** The column of the translations in the wanted language. */
export function chooseTarget(
  { targets, titles, source }: Columns,
  { locale, file }: ReadOptions,
): TextColumn {
  const languages = targets.map(({ language }) => language);
  const wanted = locale ?? soleLanguage(languages, file) ?? UNDETERMINED;
  return (
    bestFit(targets, fitFor(wanted)) ??
    failWithoutLanguage(wanted, [languageOfTitle(titles[source] ?? '') ?? [], ...languages].flat(), file)
  );
}
