import { splitDomains, type Catalog } from '@msgkit/catalog-core';
import {
  CatalogWriter,
  defineCommand,
  detectLineEnd,
  INPUT_OPTIONS,
  isStdin,
  LAYOUT_OPTIONS,
  MATCHERS,
  matchOptionsOf,
  OUTPUT_FILE_OPTIONS,
  progressOf,
  readCatalogFile,
  UsageError,
  withLineEnd,
  writeOutput,
  type Arguments,
  type CatalogFile,
  type OptionName,
} from '@msgkit/command';
import { merge } from '../merge/merge.js';
import type { MergeStats } from '../merge/options.js';
import { isUpToDate } from '../merge/up-to-date.js';
import { BACKUP_CONTROLS, backupPolicy, makeBackup } from './backup.js';
import { readCompendia } from './compendia.js';
import { twoInputNames } from './operands.js';
import { isSameFile, refuseSwappedFiles } from './swapped.js';

const OPTIONS = {
  Input: {
    ...INPUT_OPTIONS,
    compendium: {
      short: 'C',
      value: 'FILE',
      help: 'also take translations from FILE (PO, MO, TMX, XLIFF, CSV, TSV or JSON); may be repeated',
    },
  },
  Output: {
    ...OUTPUT_FILE_OPTIONS,
    update: { short: 'U', help: 'write the result back to OLD.po, unless it is up to date' },
    backup: {
      value: 'CONTROL',
      choices: BACKUP_CONTROLS,
      help: 'how --update keeps the old file: none, simple, numbered or existing (the default, or $VERSION_CONTROL)',
    },
    suffix: { value: 'SUFFIX', help: "the suffix of a simple backup ('~', or $SIMPLE_BACKUP_SUFFIX)" },
  },
  Merging: {
    'multi-domain': { short: 'm', help: 'apply the template to each domain of OLD.po' },
    'for-msgfmt': { help: 'keep only the messages that msgfmt would compile' },
    'no-fuzzy-matching': { short: 'N', help: 'suggest no translations for changed messages' },
    match: {
      value: 'METHOD',
      choices: MATCHERS,
      extension: true,
      help: 'how to suggest translations: gnu (the default), or smart, which compares words and repairs what it can',
    },
    'min-score': {
      value: 'SCORE',
      extension: true,
      help: 'with --match=smart, suggest nothing that scores below SCORE, from 0 to 1',
    },
    previous: { help: "show the source that a fuzzy translation was made for, as '#|' lines" },
    lang: { value: 'LANGUAGE', help: "set the header's Language field" },
  },
  Layout: LAYOUT_OPTIONS,
  Information: {
    verbose: { short: 'v', help: 'print statistics; twice, also list each new message' },
    quiet: { short: 'q', aliases: ['silent'], help: 'show no progress' },
  },
} as const;

type MergeArguments = Arguments<OptionName<typeof OPTIONS>>;

function checkUsage(args: MergeArguments): [old: string, template: string] {
  const [old, template] = twoInputNames(args);
  args.refuseTogether('update', 'output-file');
  args.refuseTogether('update', 'for-msgfmt');
  for (const name of ['backup', 'suffix'] as const) {
    if (args.has(name) && !args.has('update')) throw new UsageError(`--${name} is only valid with --update`);
  }
  if (args.has('update') && isStdin(old))
    throw new UsageError('--update needs a file to write back to, not standard input');
  return [old, template];
}

function update(old: CatalogFile, merged: Catalog, writer: CatalogWriter, args: MergeArguments): void {
  const policy = backupPolicy(args.value('backup'), args.value('suffix'));
  const bytes = withLineEnd(writer.render(merged), detectLineEnd(old.bytes));
  makeBackup(old, policy);
  writeOutput(old.file, bytes);
}

/** GNU's line, in which "old" and "reference" count domains. */
function statisticsLine(
  old: Catalog,
  template: Catalog,
  { merged, fuzzied, missing, obsolete }: MergeStats,
): string {
  const read = `Read ${splitDomains(old).size} old + ${splitDomains(template).size} reference`;
  return `${read}, merged ${merged}, fuzzied ${fuzzied}, missing ${missing}, obsolete ${obsolete}.`;
}

export const command = defineCommand({
  name: 'msgmerge',
  usage: '[OPTION]... OLD.po TEMPLATE.pot',
  summary:
    'Brings a translation up to date with a new template. Translations and their comments come from OLD.po, and ' +
    'all else from the template. A changed message gets the translation of the most similar old one, marked fuzzy, ' +
    'and a message that is gone stays as an obsolete entry.',
  options: OPTIONS,
  run(args, reporter) {
    const [oldName, templateName] = checkUsage(args);
    const matching = matchOptionsOf(args, 'gnu');
    const forMsgfmt = args.has('for-msgfmt');
    const writer = new CatalogWriter(args, reporter);
    // The old references serve only to tell whether a file is up to date, and to break smart matching's ties.
    const sourceComments = args.has('update') || matching.match === 'smart';
    const old = readCatalogFile(oldName, args, reporter, { sourceComments });
    const template = readCatalogFile(templateName, args, reporter);
    const compendia = readCompendia(old.catalog, args, reporter);
    if (args.has('update') || isSameFile(args.value('output-file'), template.file))
      refuseSwappedFiles(old, template);

    const { catalog, stats, diagnostics } = merge(old.catalog, template.catalog, {
      compendia,
      ...matching,
      previous: args.has('previous'),
      language: args.value('lang'),
      multiDomain: args.has('multi-domain'),
      forMsgfmt,
      explain: args.count('verbose') > 1,
      onProgress: progressOf('Matching changed messages', args, reporter),
    });
    reporter.report(diagnostics);
    if (args.has('verbose')) reporter.say(statisticsLine(old.catalog, template.catalog, stats));

    if (!args.has('update'))
      return writer.write(catalog, args.value('output-file'), forMsgfmt || args.has('force-po'));
    const inputs = { old: old.catalog, template: template.catalog, compendia };
    if (!isUpToDate(inputs, writer.sort(catalog))) update(old, catalog, writer, args);
  },
});
