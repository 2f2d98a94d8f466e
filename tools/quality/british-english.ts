// Measures the en-GB dialect against catalogs that people translated into British English.
// Usage: tsx tools/quality/british-english.ts [--list] [FILE.po...]; by default, those of the corpus.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { isHeader, type Message } from '@msgkit/catalog-core';
import { filterCatalog } from '@msgkit/msgfilter';
import { parsePo } from '@msgkit/po';
import { diffArrays } from 'diff';
import { corpusFiles } from '#testing';

/** The goals: the share of the translators' spelling changes to make, and of their unchanged entries to alter. */
const LEAST_MADE = 0.9;
const MOST_ALTERED = 0.01;

function wordsOf(text: string): string[] {
  return (
    text
      .replace(/[_&]/g, '')
      .toLowerCase()
      .match(/\p{L}+(?:'t\b)?/gu) ?? []
  );
}

/** The words that were replaced one for one, each as `old>new`. */
function replacedWords(before: string, after: string): string[] {
  const parts = diffArrays(wordsOf(before), wordsOf(after));
  return parts.flatMap(({ removed, value }, index) => {
    const next = parts[index + 1];
    return removed && next?.added && next.value.length === value.length
      ? value.map((word, at) => `${word}>${next.value[at]}`)
      : [];
  });
}

/**
 * Whether a replacement respells a word. This knows none of the dialect's rules: at most two letters go and three
 * come. A final s that comes or goes is grammar, and so is a contraction that is written out.
 */
function isRespelling(change: string): boolean {
  const [before = '', after = ''] = change.split('>');
  if (change.includes("'") || before === `${after}s` || after === `${before}s`) return false;
  const kept = diffArrays([...before], [...after])
    .filter(({ added, removed }) => !added && !removed)
    .reduce((sum, { value }) => sum + value.length, 0);
  return before[0] === after[0] && kept >= 3 && before.length - kept <= 2 && after.length - kept <= 3;
}

interface Tally {
  readonly made: string[];
  readonly missed: string[];
  readonly leftAlone: string[];
  readonly altered: string[];
}

function compare(human: Message, ours: Message, tally: Tally): void {
  const [theirText = '', ourText = ''] = [human.msgstr[0], ours.msgstr[0]];
  if (theirText === human.msgid) {
    tally.leftAlone.push(human.msgid);
    if (ourText !== human.msgid || ours.fuzzy)
      tally.altered.push(replacedWords(human.msgid, ourText).join(' '));
  }
  const ourChanges = replacedWords(human.msgid, ourText);
  for (const change of replacedWords(human.msgid, theirText).filter(isRespelling))
    (ourChanges.includes(change) ? tally.made : tally.missed).push(change);
}

async function measure(path: string): Promise<Tally> {
  const human = parsePo(readFileSync(path)).messages.filter(
    (message) => !isHeader(message) && !message.obsolete && !message.fuzzy && message.msgstr[0],
  );
  const template = human.map((message) => ({ ...message, msgstr: message.msgstr.map(() => '') }));
  const { catalog } = await filterCatalog({ messages: template }, 'en-GB', { keepHeader: true });
  const tally: Tally = { made: [], missed: [], leftAlone: [], altered: [] };
  human.forEach((message, index) => compare(message, catalog.messages[index] ?? message, tally));
  return tally;
}

function share(part: number, whole: number): string {
  return whole === 0 ? 'none' : `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`;
}

function printRow(name: string, { made, missed, leftAlone, altered }: Tally): void {
  console.log(
    `| ${name} | ${share(made.length, made.length + missed.length)} | ${share(altered.length, leftAlone.length)} |`,
  );
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { list: { type: 'boolean' } } });
const total: Tally = { made: [], missed: [], leftAlone: [], altered: [] };
console.log('| Catalog | Spelling changes made | Unchanged entries altered |\n| --- | --- | --- |');
for (const path of positionals.length > 0 ? positionals : corpusFiles('dialects', /en_GB\.po$/)) {
  const tally = await measure(path);
  printRow(basename(path), tally);
  for (const key of ['made', 'missed', 'leftAlone', 'altered'] as const) total[key].push(...tally[key]);
}
printRow('all', total);
if (values.list)
  console.log(`\nMissed: ${total.missed.sort().join(', ')}\nAltered: ${total.altered.sort().join(', ')}`);

const madeEnough = total.made.length >= LEAST_MADE * (total.made.length + total.missed.length);
if (!madeEnough || total.altered.length > MOST_ALTERED * total.leftAlone.length) process.exitCode = 1;
