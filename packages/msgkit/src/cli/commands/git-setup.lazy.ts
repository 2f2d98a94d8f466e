import { existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Diagnostic } from '@msgkit/catalog-core';
import {
  defineCommand,
  detectLineEnd,
  readInput,
  UsageError,
  writeOutput,
  writeStdout,
} from '@msgkit/command';
import { Repository, type Attribute } from '../git/repository.js';
import { ATTRIBUTES, configuration, DRIVER, missingAttributeLines, PATTERNS } from '../git/settings.js';

/** Appends the missing lines to a `.gitattributes` file, whose other bytes stay as they are, and returns them. */
function addAttributes(path: string): string[] {
  const old = existsSync(path) ? readInput(path).bytes : Buffer.alloc(0);
  const text = old.toString();
  const missing = missingAttributeLines(text);
  if (missing.length === 0) return missing;
  const lineEnd = detectLineEnd(old);
  const lines = /[^\n]$/.test(text) ? ['', ...missing] : missing;
  writeOutput(path, Buffer.concat([old, Buffer.from(lines.join(lineEnd) + lineEnd)]));
  return missing;
}

/** One warning for all the attributes, with the first as an example. */
function warnOf(attributes: readonly Attribute[], code: string, what: string, fix: string): Diagnostic[] {
  const [first] = attributes;
  if (!first) return [];
  const others = new Set(attributes.map(({ path }) => path)).size - 1;
  const files = others > 0 ? `${first.path} and ${others} more` : first.path;
  return [{ severity: 'warning', code, message: `${files}: ${what} (${first.name}: ${first.value})`, fix }];
}

/** Warns where the new lines override a choice of the project's, and where something overrides them. */
function checkAttributes(before: readonly Attribute[], after: readonly Attribute[]): Diagnostic[] {
  const replaced = before.filter(
    ({ value }, index) => value !== 'unspecified' && value !== after[index]?.value,
  );
  const foreign = after.filter(({ value }) => value !== DRIVER);
  return [
    ...warnOf(
      replaced,
      'attribute-replaced',
      'the new lines override an earlier one',
      'to keep an exception, move its line to the end of .gitattributes',
    ),
    ...warnOf(
      foreign,
      'attribute-overridden',
      'another line keeps git from using msgkit',
      'unless that is meant, remove it from .gitattributes or .git/info/attributes',
    ),
  ];
}

function checkInstall(script: string): Diagnostic[] {
  if (!script.split(sep).includes('_npx')) return [];
  const message = "git will run msgkit from npx's cache, for as long as that is kept";
  const fix = 'install msgkit, in the project or globally, and run git-setup again';
  return [{ severity: 'warning', code: 'temporary-install', message, fix }];
}

export const command = defineCommand({
  name: 'msgkit git-setup',
  usage: '',
  summary:
    'Makes git merge and compare the catalogs of the current repository by message. It adds to .gitattributes and to ' +
    "the repository's own configuration, says what it did, and is safe to run again.",
  options: {},
  run({ operands: [extra] }, reporter) {
    if (extra !== undefined) throw new UsageError(`unexpected argument '${extra}'`);
    const repository = new Repository();
    const [, script = ''] = process.argv;
    const say = (line: string): void => writeStdout(`${line}\n`);

    const keys = configuration(process.execPath, script).filter(([key, value]) =>
      repository.configure(key, value),
    );
    for (const [key] of keys) say(`Set ${key} in the repository's configuration.`);

    const path = join(repository.root, '.gitattributes');
    const before = repository.attributes(PATTERNS, ATTRIBUTES);
    const added = addAttributes(path);
    for (const line of added) say(`Added "${line}" to ${relative('.', path)}.`);
    if (added.length > 0) say("Commit that file. Each clone needs 'msgkit git-setup' once.");
    else if (keys.length === 0) say('Already set up; nothing changed.');
    reporter.report([
      ...checkAttributes(before, repository.attributes(PATTERNS, ATTRIBUTES)),
      ...checkInstall(script),
    ]);
  },
});
