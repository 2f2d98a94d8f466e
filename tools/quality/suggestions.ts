// Measures the suggestions of both matchers against the translations that people later finished.
// Usage: npm run quality -- [--min-score=N] [--list=PAIR]
import { readdirSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { isTranslated, keyOf, type Catalog, type Message } from '@msgkit/catalog-core';
import { merge, type MergeOptions } from '@msgkit/msgmerge';
import { parsePo } from '@msgkit/po';
import { corpusPath } from '#testing';
import { editDistance } from './edit-distance.js';

const GRADES = ['exact', 'useful', 'noise'] as const;
type Grade = (typeof GRADES)[number];

/** The useful suggestions include the exact ones. */
type Tally = Record<Grade, number>;

const MUST_REACH: Tally = { exact: 450, useful: 2117, noise: 780 };
const AIM: Tally = { exact: 550, useful: 2330, noise: 520 };

/** The pairs that the rules and weights were tuned on. No project is in both halves. */
const TUNING_PAIR = /^(?:geany|git|python)-/;

interface Judgement {
  readonly suggestion: Message;
  readonly final: string;
  readonly grade: Grade;
}

function gradeOf(suggested: string, final: string): Grade {
  const distance = editDistance(suggested, final);
  if (distance === 0) return 'exact';
  return 2 * distance <= Array.from(final).length ? 'useful' : 'noise';
}

function liveMessages({ messages }: Catalog): Map<string, Message> {
  return new Map(messages.filter(({ obsolete }) => !obsolete).map((message) => [keyOf(message), message]));
}

/** Grades the first form of the suggestion for each message that `old` lacks and `final` has finished. */
function judge(old: Catalog, merged: Catalog, final: Catalog): Judgement[] {
  const [before, after] = [liveMessages(old), liveMessages(merged)];
  return [...liveMessages(final)].flatMap(([key, message]) => {
    const suggestion = after.get(key);
    if (
      before.has(key) ||
      message.fuzzy ||
      !isTranslated(message) ||
      !suggestion ||
      !isTranslated(suggestion)
    )
      return [];
    return {
      suggestion,
      final: message.msgstr[0]!,
      grade: gradeOf(suggestion.msgstr[0]!, message.msgstr[0]!),
    };
  });
}

function tallyOf(judgements: readonly Judgement[]): Tally {
  const count = (wanted: Grade): number => judgements.filter(({ grade }) => grade === wanted).length;
  return { exact: count('exact'), useful: count('exact') + count('useful'), noise: count('noise') };
}

interface PairResult {
  readonly name: string;
  readonly gnu: readonly Judgement[];
  readonly smart: readonly Judgement[];
}

function measure(name: string, minScore: number | undefined): PairResult {
  const read = (file: string): Catalog => parsePo(readFileSync(corpusPath('merge', name, file)));
  const [old, template, final] = [read('old.po'), read('new.pot'), read('new.po')];
  const judged = (options: MergeOptions): Judgement[] =>
    judge(old, merge(old, template, { ...options, previous: true }).catalog, final);
  return { name, gnu: judged({}), smart: judged({ match: 'smart', minScore }) };
}

function cells(tally: Tally): string {
  return GRADES.map((grade) => tally[grade]).join(' | ');
}

function printRow(title: string, results: readonly PairResult[]): void {
  const [gnu, smart] = [results.flatMap((result) => result.gnu), results.flatMap((result) => result.smart)];
  console.log(`| ${title} | ${cells(tallyOf(gnu))} | ${cells(tallyOf(smart))} |`);
}

function reaches({ exact, useful, noise }: Tally, goal: Tally): boolean {
  return exact >= goal.exact && useful >= goal.useful && noise <= goal.noise;
}

function printFigures(results: readonly PairResult[]): void {
  console.log(`| Pair | GNU exact | useful | noise | Smart exact | useful | noise |\n|${' --- |'.repeat(7)}`);
  for (const result of results) printRow(result.name, [result]);
  printRow(
    'The tuning half',
    results.filter(({ name }) => TUNING_PAIR.test(name)),
  );
  printRow(
    'The checking half',
    results.filter(({ name }) => !TUNING_PAIR.test(name)),
  );
  printRow('All', results);

  const total = tallyOf(results.flatMap(({ smart }) => smart));
  console.log("\nMany final translations were edited from GNU's suggestion, which favours GNU.");
  for (const [title, goal] of [
    ['Must reach', MUST_REACH],
    ['Aim', AIM],
  ] as const)
    console.log(`${title}, ${cells(goal)}: ${reaches(total, goal) ? 'met' : 'not met'}`);
  if (!reaches(total, MUST_REACH)) process.exitCode = 1;
}

const { values } = parseArgs({ options: { 'min-score': { type: 'string' }, list: { type: 'string' } } });
const minScore = values['min-score'] === undefined ? undefined : Number(values['min-score']);
if (values.list === undefined)
  printFigures(readdirSync(corpusPath('merge')).map((name) => measure(name, minScore)));
else {
  for (const { grade, suggestion, final } of measure(values.list, minScore).smart) {
    const { previous, msgid, msgstr } = suggestion;
    console.log(JSON.stringify({ grade, previous: previous?.msgid, msgid, suggested: msgstr[0], final }));
  }
}
