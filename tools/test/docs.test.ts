import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { commandFolder, findProgram, inFolder, ROOT, runIn } from '#testing';
import { describe, expect, it } from 'vitest';
import { generatedPages } from '../docs/pages.js';
import { packageNames } from '../workspace.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${String(name)}`),
  ...packageNames()
    .filter((name) => name !== 'msgkit')
    .map((name) => `packages/${name}/README.md`),
];

function examplesOf(page) {
  return [...read(page).matchAll(/^```(sh|js)\n([^]*?)^```/gm)].map(([, language, code]) => ({
    language,
    code,
  }));
}

/** Makes a folder a copy of the sample project, with msgkit and its packages installed. */
function setUpProject(folder) {
  cpSync(join(ROOT, 'test-data/sample'), folder, { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/msgkit'));
  symlinkSync(join(ROOT, 'packages'), join(folder, 'node_modules/@msgkit'));
}

it.each(generatedPages())('%s is as `npm run docs` would write it', (path, text) => {
  expect(read(path)).toBe(text());
});

it.each(pages)('%s links only to files that exist', (page) => {
  const prose = read(page).replace(/^```[^]*?^```|`[^`\n]*`/gm, '');
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

describe.skipIf(!findProgram('bash') || !findProgram('git'))(
  'the examples run, in order, in the sample project',
  () => {
    it.each(pages.filter((page) => examplesOf(page).length > 0))('of %s', (page) => {
      inFolder({}, (folder) => {
        setUpProject(folder);
        const env = { PATH: commandFolder() + delimiter + process.env.PATH, HOME: folder };
        for (const { language, code } of examplesOf(page)) {
          writeFileSync(join(folder, 'node_modules/example.mjs'), code);
          const call =
            language === 'sh' ? ['bash', '-e', '-c', code] : [process.execPath, 'node_modules/example.mjs'];
          const { status, stderr } = runIn(folder, call, { env });
          expect(status, `${code}\n${stderr}`).toBe(0);
        }
      });
    });
  },
);
