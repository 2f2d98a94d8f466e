import type { Catalog } from '@msgkit/catalog-core';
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
  type Reporter,
} from '@msgkit/command';
import { counted } from '@msgkit/msgfmt';
import { isUpToDate, merge } from '@msgkit/msgmerge';
import { describeChange, listChanges, summarizeChanges } from '../../project/changes.js';
import { Batch } from '../project/batch.js';
import { compendiumReader } from '../project/compendia.js';
import {
  findProject,
  PROJECT_USAGE,
  SEARCH_OPTIONS,
  withoutAliases,
  type ProjectCatalog,
} from '../project/discover.js';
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
    ...SEARCH_OPTIONS,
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

interface Update {
  readonly old: Catalog;
  readonly merged: Catalog;
  readonly bytes: Uint8Array;
}

/** Makes a function that merges a catalog with its template, and returns nothing if the file would stay as it is. */
function createUpdater(
  catalogs: readonly ProjectCatalog[],
  batch: Batch,
  args: Arguments,
  reporter: Reporter,
): (entry: ProjectCatalog) => Update | undefined {
  const matching = matchOptionsOf(args, 'smart');
  const previous = args.lastOf('previous', 'no-previous')?.name !== 'no-previous';
  const writer = new CatalogWriter(args);
  const templateOf = templateReader(batch, matching.match === 'smart');
  const compendiaFor = compendiumReader(
    catalogs.map(({ locale }) => locale),
    args,
    reporter,
  );
  return (entry) => {
    const template = templateOf(entry);
    const { catalog: old, bytes: before } = batch.read(entry.file);
    const compendia = compendiaFor(entry.locale);
    const { catalog: merged, diagnostics } = merge(old, template, { ...matching, previous, compendia });
    batch.require(diagnostics);
    if (isUpToDate({ old, template, compendia }, writer.sort(merged))) return undefined;
    const bytes = withLineEnd(writer.render(merged), detectLineEnd(before));
    return before.equals(bytes) ? undefined : { old, merged, bytes };
  };
}

export const command = defineCommand({
  name: 'msgkit update',
  usage: PROJECT_USAGE,
  summary:
    'Merges every locale of a project with its template, in place. A file that is up to date is not rewritten, and ' +
    'a broken one is reported and left alone.',
  options: OPTIONS,
  run(args, reporter) {
    const project = findProject(args);
    const catalogs = withoutAliases(withGivenTemplates(project.catalogs, args.values('template')));
    const batch = new Batch(reporter);
    const updateOf = createUpdater(catalogs, batch, args, reporter);
    const writes = !args.has('dry-run') && !args.has('check');
    batch.report(project.diagnostics);

    const outcomes = batch.map('Updating', catalogs, (entry) => {
      const update = updateOf(entry);
      if (!update) return false;
      if (writes) writeOutput(entry.file, update.bytes);
      const changes = listChanges(update.old, update.merged);
      const details = args.has('dry-run') ? changes.flatMap(describeChange) : [];
      batch.print([`${entry.file}: ${summarizeChanges(changes)}`, ...details]);
      return true;
    });
    const changed = outcomes.filter(Boolean).length;
    batch.print([
      `${writes ? 'Updated' : 'Would update'} ${changed} of ${counted(catalogs.length, 'catalog')}.`,
    ]);
    return Number(batch.failed || (args.has('check') && changed > 0));
  },
});
