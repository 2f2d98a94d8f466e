import { CatalogError, hasErrors } from '@msgkit/catalog-core';
import { defineCommand, reportFailure, type Reporter } from '@msgkit/command';
import { countTranslations, describeStats } from '../check/statistics.js';
import { readInputs, type Inputs } from './inputs.js';
import { OPTIONS, type MsgfmtArguments } from './options.js';
import { checkOptionsOf, checkUsage, splitsDomains } from './usage.js';
import { compileOptionsOf, writeDomains } from './write-domains.js';

function reportStatistics({ domains }: Inputs, args: MsgfmtArguments, reporter: Reporter): void {
  const level = args.count('verbose') + Number(args.has('statistics'));
  if (level === 0) return;
  const line = describeStats(countTranslations([...domains.values()].flatMap(({ messages }) => messages)));
  reporter.say(level > 1 ? `${args.operands.join(', ')}: ${line}` : line);
}

export const command = defineCommand({
  name: 'msgfmt',
  usage: '[OPTION]... FILE.po...',
  summary:
    'Checks translations and compiles them to an MO file, or to the format of another runtime. Fuzzy, untranslated ' +
    'and obsolete messages are left out. If a check fails, nothing is written.',
  options: OPTIONS,
  run(args, reporter) {
    const target = checkUsage(args);
    const compileOptions = compileOptionsOf(args);
    const options = { ...checkOptionsOf(args, target), byDomain: splitsDomains(args, target) };
    const inputs = readInputs(args.operands, args, reporter, options);
    const failed = hasErrors(inputs.diagnostics);
    if (failed) {
      reportFailure(new CatalogError(inputs.diagnostics), reporter);
    } else {
      reporter.report(inputs.diagnostics);
      if (target === 'mo' || target === 'json') writeDomains(inputs.domains, target, args, compileOptions);
    }
    reportStatistics(inputs, args, reporter);
    return Number(failed);
  },
});
