// Calls GNU's commands and ours alike, and lists each difference.
// Usage: npm run parity -- [SUITE...] [--only=REGEX] [--every=N]
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { differenceFromGnu, requireGnuAndCorpus, type ParityCase } from '#testing';
import { loadSuites } from '../workspace.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' }, every: { type: 'string', default: '1' } },
});
requireGnuAndCorpus('The parity run');

function title({ command, args, name }: ParityCase): string {
  const shorten = (word: string): string =>
    word.startsWith('/') ? join(basename(join(word, '..')), basename(word)) : word;
  return [command, ...args.map(shorten), ...(name ? [`(${name})`] : [])].join(' ');
}

const only = new RegExp(values.only);
const suites = await loadSuites<() => Iterable<ParityCase>>(join(import.meta.dirname, 'suites'), positionals);
for (const [suite, cases] of suites) {
  const counts = { same: 0, deliberate: 0, different: 0 };
  let position = 0;
  for (const test of cases()) {
    if (!only.test(title(test)) || position++ % Number(values.every) !== 0) continue;
    const difference = differenceFromGnu(test);
    if (difference === undefined) counts.same++;
    else if (test.deliberate) counts.deliberate++;
    else {
      counts.different++;
      console.log(`${title(test)}\n${difference}\n`);
    }
  }
  console.log(
    `${suite}: ${counts.same} identical, ${counts.deliberate} different on purpose, ${counts.different} different`,
  );
  if (counts.different > 0) process.exitCode = 1;
}
