import { createMessage, type Message } from '@msgkit/catalog-core';
import { findCharset, rawByte } from '@msgkit/charsets';
import { findClosestWith } from '../src/gnu/find-closest.js';
import { kernelSearch } from '../src/gnu/kernel.js';
import { portableSearch } from '../src/gnu/portable.js';
import { referenceSearch } from '../src/gnu/reference.js';
import type { Task } from '../src/gnu/rules.js';

interface Fields extends Partial<Message> {
  msgid: string;
}

/** A msgid, or the fields of an entry. It is translated unless it says otherwise. */
export type Entry = string | Fields;

export interface Job {
  queries: Entry[];
  candidates: Entry[];
  compendium?: Entry[];
  charset?: string;
}

export const SEARCHES = {
  kernel: (task: Task) => kernelSearch(task)!,
  portable: portableSearch,
  reference: referenceSearch,
};

const fieldsOf = (entry: Entry) => (typeof entry === 'string' ? { msgid: entry } : entry);

/** The catalogs of a job, each with a header. A translation names its entry: `old 0`, `compendium 3`. */
export function catalogsOf({ queries, candidates, compendium, charset = 'UTF-8' }: Job) {
  const header = createMessage({ msgid: '', msgstr: [`Content-Type: text/plain; charset=${charset}\n`] });
  const translated = (entries: Entry[], name: string) => [
    header,
    ...entries.map((entry, index) => createMessage({ msgstr: [`${name} ${index}`], ...fieldsOf(entry) })),
  ];
  return {
    template: [header, ...queries.map((query) => createMessage(fieldsOf(query)))],
    candidates: translated(candidates, 'old'),
    compendium: compendium && translated(compendium, 'compendium'),
    charset: findCharset(charset) ?? findCharset('ASCII')!,
  };
}

/** The translation that each query of a job gets, or an empty string. */
export function picks(search: keyof typeof SEARCHES, job: Job) {
  const { template, ...options } = catalogsOf(job);
  return findClosestWith(SEARCHES[search], template.slice(1), options).map((match) => match?.msgstr[0] ?? '');
}

const within = (msgctxt: string, msgid: string) => ({ msgctxt, msgid });
const raw = (...bytes: number[]) => bytes.map(rawByte).join('');
const numbered = (count: number, make: (n: number) => Entry) =>
  Array.from({ length: count }, (_, n) => make(n));
/** Entries that share every run of `abcdefghij`, and are too long to match it. */
const decoys = (count: number) => numbered(count, (n) => `abcdefghij${'#'.repeat(30)}${n}`);
const untranslated = (count: number) => numbered(count, (n) => ({ msgid: `${n}`, msgstr: [''] }));
const plural = (msgid: string, ...msgstr: string[]) => ({ msgid, msgidPlural: 'many', msgstr });

type Rule = [name: string, query: Entry, candidates: Entry[], pick: string, rest?: Partial<Job>];

// prettier-ignore
export const RULES: Rule[] = [
  ['takes the most similar msgid', 'Open the file', ['Open a folder', 'Open the files', 'Open that file'], 'old 1'],
  ['takes nothing that scores below 0.6', 'abcdeYYYY', ['abcdeXXXX'], ''],
  ['lifts a score of 0.6 over the threshold by the context bonus', 'abcdefYYYY', ['abcdefXXXX'], 'old 0'],
  ['gives the bonus for the same context', within('c', 'abcdefYYYY'), [within('c', 'abcdefXXXX')], 'old 0'],
  ['gives no bonus for another context', within('c', 'abcdefYYYY'), [within('d', 'abcdefXXXX')], ''],
  ['tells an empty context from none', 'abcdefYYYY', [within('', 'abcdefXXXX')], ''],
  ['lets the bonus settle a tie', within('c', 'Open'), [within('d', 'Open'), 'Open'], 'old 1'],
  ['prefers a closer msgid to the same context', within('c', 'Open'), [within('c', 'Opens'), within('d', 'Open')], 'old 1'],
  ['needs a shared run of four characters', 'abcXdefXghi', ['abcYdefYghi'], ''],
  ['gives a tie to the candidate with more shared runs', 'abcdefgh', ['abcdXfgh', 'abcdefgX'], 'old 1'],
  ['gives a tie in shared runs to the first in the file', 'abcdefgh', ['abcdefgYYYYYY', 'abcdefgXXXXXX'], 'old 0'],
  ['counts a run as often as the query repeats it', 'aaaaaa-bcdef', ['aaXaaa+bcdef', 'aaaaaa+bcXef'], 'old 1'],
  ['counts a run once however often the candidate repeats it', 'aaaa-bcdef', ['aaaaa+bcXef', 'aaXaY+bcdef', 'aaaYY+bcdef'], 'old 1'],
  ['compares a query of three characters without a shared run', 'abc', ['aXbc'], 'old 0'],
  ['does not do so for a query of four', 'abcd', ['abc'], ''],
  ['gives a tie for a short query to the shorter candidate', 'abc', ['abcXXX', 'aXb', 'aYb'], 'old 1'],
  ['finds the longest candidate that a short query can match', '😀😁😂', [`😀😁😂${'x'.repeat(16)}`], 'old 0'],
  ['takes the header for an empty msgid with a context', within('c', ''), ['a'], 'Content-Type: text/plain; charset=UTF-8\n'],
  ['passes over an untranslated entry', 'abcdefgh', [{ msgid: 'abcdefghi', msgstr: [''] }, 'abcdefXX'], 'old 1'],
  ['passes over a plural entry whose first form is empty', 'abcdefgh', [plural('abcdefghi', '', 'b'), 'abcdefXX'], 'old 1'],
  ['takes a plural entry whose other forms are empty', 'abcdefgh', [plural('abcdefghi', 'a', ''), 'abcdefXX'], 'a'],
  ['takes a fuzzy entry', 'abcdefgh', [{ msgid: 'abcdefghi', fuzzy: true }], 'old 0'],
  ['takes an obsolete entry', 'abcdefgh', [{ msgid: 'abcdefghi', obsolete: true }], 'old 0'],
  ['reads a msgid up to a NUL', 'abcde', ['abcd\0XXXXXXXXXX'], 'old 0'],

  ['scores by bytes, not by characters', 'abcd日本', ['abcdXY', 'abcd日本XYZXYZ'], 'old 1'],
  ['scores by the bytes of a legacy charset', 'abcdéé', ['abcd', 'abcdééXYZW'], 'old 0', { charset: 'ISO-8859-1' }],
  ['scores the same texts otherwise in UTF-8', 'abcdéé', ['abcd', 'abcdééXYZW'], 'old 1'],
  ['takes each byte of a cut-off sequence for a character', `${raw(0xe3, 0x81)}abX`, [`${raw(0xe3, 0x81)}abY`], 'old 0'],
  ...['UTF-8', 'EUC-JP', 'EUC-KR', 'EUC-TW', 'GB2312', 'GBK', 'GB18030', 'BIG5', 'BIG5-HKSCS', 'SHIFT_JIS', 'JOHAB'].map(
    (charset): Rule => [`makes runs of characters in ${charset}`, '日本人Y', ['日本人X'], '', { charset }],
  ),
  ...['CP932', 'CP949', 'CP950', 'CHARSET'].map(
    (charset): Rule => [`makes runs of bytes in ${charset}`, '日本人Y', ['日本人X'], 'old 0', { charset }],
  ),

  ['takes a better match from a compendium', 'abcdefgh', ['abcdefXX'], 'compendium 0', { compendium: ['abcdefgX'] }],
  ['gives a tie with a compendium to the old file', 'abcdefgh', ['abcdXfgh'], 'old 0', { compendium: ['abcdefgX'] }],
  ['searches all of the ranking of the old file', 'abcdefghij', [...decoys(30), 'abcdefghiX'], 'old 30'],
  ['reaches the tenth in the ranking of a small compendium', 'abcdefghij', [], 'compendium 9', { compendium: [...decoys(9), 'abcdefghiX'] }],
  ['does not reach the eleventh', 'abcdefghij', [], '', { compendium: [...decoys(10), 'abcdefghiX'] }],
  ['reaches the twelfth among 144 entries of any kind', 'abcdefghij', [], 'compendium 11', { compendium: [...decoys(11), 'abcdefghiX', ...untranslated(131)] }],
  ['does not reach it among 143', 'abcdefghij', [], '', { compendium: [...decoys(11), 'abcdefghiX', ...untranslated(130)] }],
  ['cuts the ranking of a compendium in file order', 'abcdefghij', [], '', { compendium: [...decoys(10), 'abcdefghijX'] }],
  ['searches all of a compendium for a short query', 'abc', [], 'compendium 30', { compendium: [...numbered(30, String), 'abcd'] }],
];
