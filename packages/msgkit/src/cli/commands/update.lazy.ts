import {
  CatalogWriter,
  defineCommand,
  detectLineEnd,
  LAYOUT_OPTIONS,
  MATCHERS,
  matchOptionsOf,
  withLineEnd,
  writeOutput,
  type Arguments,
} from '@msgkit/command';
import { counted } from '@msgkit/msgfmt';
import { isUpToDate, merge } from '@msgkit/msgmerge';
import { describeChange, listChanges, summarizeChanges } from '../../project/changes.js';
import { Batch } from '../project/batch.js';
import { compendiumReader } from '../project/compendia.js';
import { findProject, withoutAliases, type ProjectCatalog } from '../project/discover.js';
import type { Job } from '../project/job.js';
import { PROJECT_OPTIONS, PROJECT_USAGE } from '../project/options.js';
import { templateReader, withGivenTemplates } from '../project/templates.js';

const OPTIONS = {
  Input: {
    template: {
      short: 't',
      value: 'FILE',
      help: 'the template of the domain that FILE is named for, or of the only domain, or a folder of templates; may be repeated',
    },
    compendium: {
      short: 'C',
      value: 'FILE',
      help: 'also take translations from FILE, for the locales in its language; may be repeated',
    },
    ...PROJECT_OPTIONS,
  },
  Output: {
    'dry-run': { help: 'list the changes, and write nothing' },
    check: { help: 'write nothing, and exit with status 1 if any catalog would change' },
  },
  Merging: {
    match: {
      value: 'METHOD',
      choices: MATCHERS,
      help: 'how to suggest translations: smart (the default), or gnu for the bytes of msgmerge',
    },
    'min-score': { value: 'SCORE', help: 'suggest nothing that scores below SCORE, from 0 to 1' },
    'no-fuzzy-matching': { short: 'N', help: 'suggest no translations for changed messages' },
    previous: { help: "show the source that a fuzzy translation was made for, as '#|' lines (the default)" },
    'no-previous': { help: "leave out the '#|' lines" },
  },
  Layout: {
    width: LAYOUT_OPTIONS.width,
    'no-wrap': LAYOUT_OPTIONS['no-wrap'],
    'no-location': LAYOUT_OPTIONS['no-location'],
    'add-location': { ...LAYOUT_OPTIONS['add-location'], short: undefined },
    'sort-output': LAYOUT_OPTIONS['sort-output'],
    'sort-by-file': LAYOUT_OPTIONS['sort-by-file'],
  },
} as const;

function writes(args: Arguments): boolean {
  return !args.has('dry-run') && !args.has('check');
}

/** Merges a catalog with its template. Its result is the lines that tell of the changes, if there are any. */
export const job: Job<ProjectCatalog, string[]> = {
  label: 'Updating',
  cost: (args) => (matchOptionsOf(args, 'smart').match === 'smart' ? 0.3 : 0.12),
  prepare(args, log, catalogs) {
    const matching = matchOptionsOf(args, 'smart');
    const previous = args.lastOf('previous', 'no-previous')?.name !== 'no-previous';
    const writer = new CatalogWriter(args);
    const templateOf = templateReader(log, matching.match === 'smart');
    const compendiaFor = compendiumReader(
      catalogs.map(({ locale }) => locale),
      args,
      log,
    );
    return (entry) => {
      const template = templateOf(entry);
      const { catalog: old, bytes: before } = log.read(entry.file);
      const compendia = compendiaFor(entry.locale);
      const { catalog, diagnostics } = merge(old, template, { ...matching, previous, compendia });
      log.require(diagnostics);
      if (isUpToDate({ old, template, compendia }, writer.sort(catalog))) return undefined;
      const after = withLineEnd(writer.render(catalog), detectLineEnd(before));
      if (before.equals(after)) return undefined;
      if (writes(args)) writeOutput(entry.file, after);
      const changes = listChanges(old, catalog);
      const details = args.has('dry-run') ? changes.flatMap(describeChange) : [];
      return [`${entry.file}: ${summarizeChanges(changes)}`, ...details];
    };
  },
};

export const command = defineCommand({
  name: 'msgkit update',
  usage: PROJECT_USAGE,
  summary:
    'Merges every locale of a project with its template, in place. A file that is up to date is not rewritten, and ' +
    'a broken one is reported and left alone.',
  options: OPTIONS,
  async run(args, reporter) {
    const project = findProject(args);
    const catalogs = withoutAliases(withGivenTemplates(project.catalogs, args.values('template')));
    const batch = new Batch(args, reporter);
    batch.report(project.diagnostics);
    let changed = 0;
    await batch.run(job, catalogs, (lines) => {
      changed++;
      batch.print(lines);
    });
    batch.print([
      `${writes(args) ? 'Updated' : 'Would update'} ${changed} of ${counted(catalogs.length, 'catalog')}.`,
    ]);
    return Number(batch.failed || (args.has('check') && changed > 0));
  },
});
