import type { Message } from '@msgkit/catalog-core';
import { describe, expect, it } from 'vitest';
import { hasGnu, Random, runGnu } from '#testing';
import { bytesOf } from '../src/gnu/rules.js';
import { catalogsOf, picks, RULES, type Job } from './cases.js';
import { randomJob } from './random-jobs.js';

/** Writes every byte as an octal escape, so that GNU is sure to compare the bytes that we do. */
function toPo(messages: Message[], encode: (text: string) => Uint8Array) {
  const line = (keyword: string, text: string | undefined) =>
    text === undefined
      ? []
      : `${keyword} "${Array.from(encode(text), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}"`;
  return messages
    .flatMap(({ msgctxt, msgid, msgidPlural, msgstr, fuzzy, obsolete }) => [
      fuzzy ? '#, fuzzy' : '',
      ...[
        line('msgctxt', msgctxt),
        line('msgid', msgid),
        line('msgid_plural', msgidPlural),
        ...msgstr.map((text, form) => line(msgidPlural ? `msgstr[${form}]` : 'msgstr', text)),
      ]
        .flat()
        .map((text) => (obsolete ? `#~ ${text}` : text)),
    ])
    .join('\n');
}

function gnuPicks(job: Job) {
  const { template, candidates, compendium = [], charset } = catalogsOf(job);
  const write = (messages: Message[]) => toPo(messages, (text) => bytesOf(text, charset));
  const { stdout, status, stderr } = runGnu(
    'msgmerge',
    ['--quiet', '--force-po', '--no-wrap', ...(job.compendium ? ['-C', 'all.po'] : []), 'old.po', 'new.pot'],
    { files: { 'old.po': write(candidates), 'all.po': write(compendium), 'new.pot': write(template) } },
  );
  expect(status, stderr).toBe(0);
  const [, ...translations] = stdout.toString('latin1').matchAll(/^msgstr(?:\[0\])? (".*")$/gm);
  return translations.map(([, quoted]) => JSON.parse(quoted!) as string);
}

describe.skipIf(!hasGnu)('GNU msgmerge', () => {
  it.each(RULES)('%s', (...[, query, candidates, pick, rest]) => {
    expect(gnuPicks({ queries: [query], candidates, ...rest })).toEqual([pick]);
  });

  it.each([6, 14, 40, 200])('makes our picks among random msgids of up to %i characters', (maxLength) => {
    const random = new Random(maxLength);
    for (let round = 0; round < 5; round++) {
      const job = randomJob(random, { maxLength, maxCandidates: 200, maxQueries: 60 });
      expect(picks('kernel', job)).toEqual(gnuPicks(job));
    }
  });
});
