// Records GNU's output for the small sources in test-data/xgettext, so that the tests need no GNU.
// Usage: tsx tools/generate/xgettext-samples.ts
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runGnu } from '#testing';
import { SAMPLES, sampleSources, SMALL_CASES, withoutDate } from '../parity/xgettext/small-cases.js';

for (const [name, args] of Object.entries(SMALL_CASES)) {
  const { status, stdout, stderr } = runGnu('xgettext', args, { files: sampleSources() });
  if (status !== 0) throw new Error(`GNU failed on ${name}: ${stderr}`);
  writeFileSync(join(SAMPLES, name), withoutDate(stdout.toString()));
}
