import { counted } from '@msgkit/catalog-core';
import { defineCommand, LAYOUT_OPTIONS, MATCHERS } from '@msgkit/command';
import { realPath, withoutAliases } from '../project/aliases.js';
import { Batch } from '../project/batch.js';
import { findProject } from '../project/discover.js';
import { updateJob, writes } from '../project/jobs/update.js';
import { PROJECT_OPTIONS, PROJECT_USAGE } from '../project/options.js';
import { withGivenTemplates } from '../project/templates.js';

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

export const command = defineCommand({
  name: 'msgkit update',
  usage: PROJECT_USAGE,
  summary:
    'Merges every locale of a project with its template, in place. A file that is up to date is not rewritten, and ' +
    'a broken one is reported and left alone.',
  options: OPTIONS,
  async run(args, reporter) {
    const project = findProject(args);
    // A template or compendium can lie among the catalogs, as that of Lingui's source language does.
    const sources = new Set([...args.values('template'), ...args.values('compendium')].map(realPath));
    const targets = project.catalogs.filter(({ file }) => !sources.has(realPath(file)));
    const catalogs = withoutAliases(withGivenTemplates(targets, args.values('template')));
    const batch = new Batch(args, reporter);
    batch.report(project.diagnostics);
    let changed = 0;
    await batch.run(updateJob, catalogs, (lines) => {
      changed++;
      batch.print(lines);
    });
    batch.print([
      `${writes(args) ? 'Updated' : 'Would update'} ${changed} of ${counted(catalogs.length, 'catalog')}.`,
    ]);
    return Number(batch.failed || (args.has('check') && changed > 0));
  },
});
