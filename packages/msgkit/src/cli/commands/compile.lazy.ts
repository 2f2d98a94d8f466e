import { join } from 'node:path';
import { counted } from '@msgkit/catalog-core';
import { defineCommand, UsageError } from '@msgkit/command';
import { Batch } from '../project/batch.js';
import { findProject } from '../project/discover.js';
import { compileJob, formatOf, FORMATS } from '../project/jobs/compile.js';
import { PROJECT_OPTIONS, PROJECT_USAGE } from '../project/options.js';

export const command = defineCommand({
  name: 'msgkit compile',
  usage: `${PROJECT_USAGE} -o OUT`,
  summary:
    'Compiles every catalog of a project to OUT/LOCALE/LC_MESSAGES/DOMAIN.mo, or to JSON. A catalog with a syntax ' +
    'error or a wrong format directive is reported and not compiled.',
  options: {
    Input: { ...PROJECT_OPTIONS, 'use-fuzzy': { short: 'f', help: 'compile fuzzy translations too' } },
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
  async run(args, reporter) {
    const format = formatOf(args);
    const folder = args.value('output-dir');
    const domain = args.value('domain');
    if (!folder) throw new UsageError('no output folder given; name one with -o');
    if (domain !== undefined && !/^[^\\/]+$/.test(domain))
      throw new UsageError(`invalid --domain argument: '${domain}' is not a file name`);

    const project = findProject(args);
    const targets = project.catalogs.map((entry) => ({
      ...entry,
      output: join(folder, entry.locale, 'LC_MESSAGES', `${domain ?? entry.domain}.${format}`),
    }));
    const batch = new Batch(args, reporter);
    batch.report(project.diagnostics);
    let compiled = 0;
    await batch.run(compileJob, targets, () => compiled++);
    batch.print([`Compiled ${compiled} of ${counted(targets.length, 'catalog')} to ${folder}.`]);
    return Number(batch.failed);
  },
});
