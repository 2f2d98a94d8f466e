import { throwIfErrors } from '@msgkit/catalog-core';
import { defineCommand, INPUT_OPTIONS, readCatalogFile } from '@msgkit/command';
import { compareWithTemplate } from '../compare/compare.js';
import { twoInputNames } from './operands.js';

export const command = defineCommand({
  name: 'msgcmp',
  usage: '[OPTION]... TRANSLATION.po TEMPLATE.pot',
  summary:
    'Checks that a translation has every message of its template. A message that is missing, untranslated or fuzzy ' +
    'is an error, and one that the template lacks is a warning.',
  options: {
    Input: INPUT_OPTIONS,
    Comparing: {
      'multi-domain': { short: 'm', help: 'apply the template to each domain of the translation' },
      'no-fuzzy-matching': { short: 'N', help: 'do not point to a similar message for a missing one' },
      'use-fuzzy': { help: 'accept fuzzy messages' },
      'use-untranslated': { help: 'accept untranslated messages' },
    },
  },
  run(args, reporter) {
    const [translationName, templateName] = twoInputNames(args);
    const translation = readCatalogFile(translationName, args, reporter);
    const template = readCatalogFile(templateName, args, reporter);
    const { diagnostics } = compareWithTemplate(translation.catalog, template.catalog, {
      useFuzzy: args.has('use-fuzzy'),
      useUntranslated: args.has('use-untranslated'),
      fuzzyMatching: !args.has('no-fuzzy-matching'),
      multiDomain: args.has('multi-domain'),
      file: translation.file,
    });
    throwIfErrors(diagnostics);
    reporter.report(diagnostics);
  },
});
