import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail, type Catalog } from '@msgkit/catalog-core';
import { attempt, defineCommand, readInput, UsageError, writeOutput } from '@msgkit/command';
import { compileJson, compileMo, isCompiled } from '@msgkit/mo';
import { checkCatalog, counted, declareTrueCharset, isBeyondGnu } from '@msgkit/msgfmt';
import { Batch } from '../project/batch.js';
import {
  findProject,
  PROJECT_USAGE,
  realPath,
  SEARCH_OPTIONS,
  type ProjectCatalog,
} from '../project/discover.js';

const FORMATS = ['mo', 'json'] as const;

interface Target extends ProjectCatalog {
  readonly output: string;
}

/** The targets by their outputs, in small letters, since the project may be built where case does not count. */
function groupByOutput(targets: readonly Target[]): Map<string, Target[]> {
  const groups = new Map<string, Target[]>();
  for (const target of targets) {
    const key = target.output.toLowerCase();
    groups.set(key, [...(groups.get(key) ?? []), target]);
  }
  return groups;
}

function refuseRivals({ file, output }: Target, group: readonly Target[]): void {
  const rivals = group.map((other) => other.file).filter((other) => realPath(other) !== realPath(file));
  if (rivals.length > 0)
    fail('same-output', `this and ${rivals.join(', ')} would compile to the same file, ${output}`, {
      fix: 'compile their folders one at a time, each with its own -o or --domain',
    });
}

/** Leaves a file that is right alone, so that a build which goes by dates has nothing to redo. */
function writeIfChanged(path: string, data: Uint8Array | string): void {
  if (existsSync(path) && readInput(path).bytes.equals(typeof data === 'string' ? Buffer.from(data) : data))
    return;
  const folder = dirname(path);
  attempt('write-failed', `cannot create the folder "${folder}"`, () =>
    mkdirSync(folder, { recursive: true }),
  );
  writeOutput(path, data);
}

function readChecked(file: string, useFuzzy: boolean, batch: Batch): Catalog {
  const { catalog, bytes } = batch.read(file);
  batch.require(checkCatalog(catalog, { file, useFuzzy, header: false, domain: true }).diagnostics);
  const live = catalog.messages.filter(({ obsolete }) => !obsolete);
  return { messages: declareTrueCharset(live, isBeyondGnu(bytes)) };
}

export const command = defineCommand({
  name: 'msgkit compile',
  usage: `${PROJECT_USAGE} -o OUT`,
  summary:
    'Compiles every catalog of a project to OUT/LOCALE/LC_MESSAGES/DOMAIN.mo, or to JSON. A catalog with a syntax ' +
    'error or a wrong format directive is reported and not compiled.',
  options: {
    Input: { ...SEARCH_OPTIONS, 'use-fuzzy': { short: 'f', help: 'compile fuzzy translations too' } },
    Output: {
      'output-dir': { short: 'o', value: 'OUT', help: 'the folder to write to' },
      format: { value: 'FORMAT', choices: FORMATS, help: 'mo (the default), or json for web runtimes' },
      json: { help: 'the same as --format=json' },
      domain: {
        short: 'd',
        value: 'DOMAIN',
        help: 'the name of the files, instead of the domain that was found',
      },
    },
  },
  run(args, reporter) {
    args.refuseTogether('format', 'json');
    const format = args.has('json') ? 'json' : (args.choice('format', FORMATS) ?? 'mo');
    const folder = args.value('output-dir');
    const domain = args.value('domain');
    const useFuzzy = args.has('use-fuzzy');
    if (!folder) throw new UsageError('no output folder given; name one with -o');
    if (domain !== undefined && !/^[^\\/]+$/.test(domain))
      throw new UsageError(`invalid --domain argument: '${domain}' is not a file name`);

    const project = findProject(args);
    const targets = project.catalogs.map((entry) => ({
      ...entry,
      output: join(folder, entry.locale, 'LC_MESSAGES', `${domain ?? entry.domain}.${format}`),
    }));
    const groups = groupByOutput(targets);
    const batch = new Batch(reporter);
    batch.report(project.diagnostics);
    const outcomes = batch.map('Compiling', targets, (target) => {
      refuseRivals(target, groups.get(target.output.toLowerCase()) ?? []);
      const catalog = readChecked(target.file, useFuzzy, batch);
      // As in msgfmt, no MO file is written that would lack even a header.
      if (format === 'mo' && !catalog.messages.some((message) => isCompiled(message, { useFuzzy })))
        return false;
      writeIfChanged(target.output, (format === 'mo' ? compileMo : compileJson)(catalog, { useFuzzy }));
      return true;
    });
    batch.print([
      `Compiled ${outcomes.filter(Boolean).length} of ${counted(targets.length, 'catalog')} to ${folder}.`,
    ]);
    return Number(batch.failed);
  },
});
