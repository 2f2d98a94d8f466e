import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '#testing';
import { expect, it } from 'vitest';
import {
  SAMPLES,
  sampleSources,
  SMALL_CASES,
  withoutDate,
} from '../../../tools/parity/xgettext/small-cases.js';

it.each(Object.entries(SMALL_CASES))("writes GNU's %s", (name, args) => {
  const { stdout } = run('xgettext', args, { files: sampleSources() });
  expect(withoutDate(stdout.toString())).toBe(readFileSync(join(SAMPLES, name), 'utf8'));
});
