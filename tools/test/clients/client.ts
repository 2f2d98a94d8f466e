// Runs a program that calls gettext's commands twice: with only ours within its reach, and with only GNU's.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { commandFolder, findProgram, hasGnu, inFolder, ROOT, runIn } from '#testing';
import { parseMo } from '@msgkit/mo';
import { beforeAll, expect, it } from 'vitest';

const GETTEXT_PROGRAM = /^(?:g?msg[a-z]+|[nx]?gettext(?:ize|\.sh)?|envsubst|recode-sr-latin)$/;
const DATE = /(?<=-Date: )\d{4}-\d\d-\d\d \d\d:\d\d[+-]\d{4}/g;

const searchPath = (process.env.PATH ?? '').split(delimiter).filter((folder) => existsSync(folder));

export const hasPrograms = (...names) => ['bash', ...names].every((name) => findProgram(name));

/** The first Python on the PATH that has a module: a version manager's often hides the system's. */
export function pythonWith(module) {
  return searchPath
    .map((folder) => join(folder, 'python3'))
    .find((python) => existsSync(python) && spawnSync(python, ['-c', `import ${module}`]).status === 0);
}

/** Some files of the sample project, by their paths in it. */
export function sampleFiles(...paths) {
  return Object.fromEntries(
    paths.map((path) => [path, readFileSync(join(ROOT, 'test-data/sample', path), 'utf8')]),
  );
}

/** Fills a folder with links to every program on the PATH, but takes gettext's from the `toolchain` folder alone. */
function linkPrograms(folder, toolchain) {
  const programsIn = (source, ofGettext) =>
    readdirSync(source)
      .filter((name) => GETTEXT_PROGRAM.test(name) === ofGettext)
      .map((name) => [name, join(source, name)]);
  const programs = new Map([
    ...searchPath.toReversed().flatMap((source) => programsIn(source, false)),
    ...programsIn(toolchain, true),
    ['node', process.execPath],
  ]);
  for (const [name, path] of programs) symlinkSync(path, join(folder, name));
}

/** Runs a shell script in a new folder that holds `files`, and gives its output and the folder's files as text. */
export function runScript(toolchain, files, script) {
  return inFolder({}, (programs) => {
    linkPrograms(programs, toolchain);
    return inFolder(files, (folder) => {
      const outcome = runIn(folder, ['bash', '-euo', 'pipefail', '-c', script], { env: { PATH: programs } });
      expect(outcome.status, `${outcome.stdout.toString()}\n${outcome.stderr}`).toBe(0);
      return { output: outcome.stdout.toString(), files: outcome.files };
    });
  });
}

/**
 * Within a `describe`: runs a client's script on our commands, and adds the test that it leaves the files named in
 * `products` as GNU's commands do. The result is filled in before the tests run.
 */
export function useClient({ files, script, products }) {
  const result = { output: '', text: (path) => result.files[path].toString(), files: {} };
  const productsOf = (outcome) =>
    products.map((path) => [path, outcome.files[path].toString('latin1').replace(DATE, 'DATE')]);

  beforeAll(() => void Object.assign(result, runScript(commandFolder(), files, script)));

  it.skipIf(!hasGnu)('leaves the same files as with GNU gettext, dates aside', () => {
    const gnu = runScript(dirname(findProgram('msgmerge')), files, script);
    expect(productsOf(result)).toEqual(productsOf(gnu));
  });

  return result;
}

/** What an MO file gives for each msgid. */
export function translationsIn(mo) {
  return Object.fromEntries(parseMo(mo).messages.map(({ msgid, msgstr }) => [msgid, msgstr[0]]));
}
