import { splitDomains } from '@msgkit/catalog-core';
import {
  CatalogWriter,
  defineCommand,
  INPUT_OPTIONS,
  LAYOUT_OPTIONS,
  OUTPUT_FILE_OPTIONS,
  readCatalogFile,
  soleInputName,
  withoutShort,
} from '@msgkit/command';
import { declaredCharset } from '@msgkit/po';
import { grepCatalog } from '../grep/grep.js';
import { FIELD_OPTIONS, PATTERN_OPTIONS, patternsByField } from './grep-patterns.js';

export const command = defineCommand({
  name: 'msggrep',
  usage: '[OPTION]... [FILE]',
  summary:
    'Keeps the messages that match any of the patterns, source files or domains. Name a field, and then give its ' +
    "patterns, which are POSIX basic regular expressions by default: '-K -e open -T -F -e Datei'. " +
    'Without FILE, it reads standard input.',
  options: {
    Input: INPUT_OPTIONS,
    Output: OUTPUT_FILE_OPTIONS,
    Selection: {
      location: {
        short: 'N',
        value: 'SOURCE',
        help: 'keep messages from the file SOURCE, which may hold wildcards',
      },
      domain: { short: 'M', value: 'DOMAIN', help: 'keep all messages of DOMAIN' },
      ...FIELD_OPTIONS,
      'invert-match': { short: 'v', help: 'keep the messages that do not match' },
    },
    Patterns: PATTERN_OPTIONS,
    Layout: withoutShort(LAYOUT_OPTIONS, 'eEisF'),
  },
  run(args, reporter) {
    const writer = new CatalogWriter(args, reporter);
    const patterns = patternsByField(args, reporter);
    const { catalog } = readCatalogFile(soleInputName(args), args, reporter);
    // Patterns cannot be matched against text in an unknown charset, which this refuses.
    if (Object.values(patterns).some((field) => field.patterns.length > 0))
      splitDomains(catalog).forEach(declaredCharset);
    const options = {
      locations: args.values('location'),
      domains: args.values('domain'),
      invert: args.has('invert-match'),
    };
    writer.write(grepCatalog(catalog, { ...patterns, ...options }).catalog);
  },
});
