import { diagnosticsOf, type Diagnostic } from '@msgkit/catalog-core';
import {
  defineCommand,
  detectLineEnd,
  isStdin,
  readInput,
  UsageError,
  withLineEnd,
  writeOutput,
  writeStdout,
} from '@msgkit/command';
import { parsePo, printPo } from '@msgkit/po';
import { checkPlurals } from '../check.js';
import { describePlurals } from '../describe.js';
import { fixPlurals } from '../fix.js';
import { findLanguage } from '../language.js';
import { rewriteHeader } from '../rewrite.js';
import type { PluralOptions } from '../subject.js';

function printJson(value: unknown): void {
  writeStdout(`${JSON.stringify(value, undefined, 2)}\n`);
}

function printRule(locale: string, json: boolean): void {
  const description = describePlurals(locale);
  if (json) return printJson(description);
  const forms = description.forms.map(
    ({ examples, more }, form) => `msgstr[${form}]: ${examples.join(', ')}${more ? ', ...' : ''}\n`,
  );
  writeStdout(`Plural-Forms: ${description.pluralForms}\n${forms.join('')}`);
}

/** Checks or repairs one file. Not being able to is a diagnostic too, so that the other files still get their turn. */
function processFile(name: string, fix: boolean, options: PluralOptions): readonly Diagnostic[] {
  try {
    const { file, bytes } = readInput(name);
    const original = parsePo(bytes, { file });
    if (!fix) return checkPlurals(original, options).diagnostics;
    const { catalog, changed, diagnostics } = fixPlurals(original, options);
    if (changed)
      writeOutput(
        file,
        rewriteHeader(bytes, original, catalog) ?? withLineEnd(printPo(catalog), detectLineEnd(bytes)),
      );
    return diagnostics;
  } catch (error) {
    return diagnosticsOf(error, name);
  }
}

export const command = defineCommand({
  name: 'msgplural',
  usage: '[OPTION]... [FILE.po]...',
  summary:
    "Checks the Plural-Forms header of each catalog: in itself, against the plural entries, and against the catalog's " +
    'language. With --locale and no file, it prints the header for that language and the numbers of each form.',
  options: {
    Checking: {
      locale: {
        short: 'l',
        value: 'LOCALE',
        help: "the catalogs' language, in place of their Language field",
      },
      strict: { help: 'exit with status 1 for warnings too' },
      fix: { help: 'repair the header in place, where no translation changes its meaning' },
    },
    Output: {
      json: { help: 'print the diagnostics, or the rule, as JSON on standard output' },
    },
  },
  run(args, reporter) {
    const { operands } = args;
    const locale = args.value('locale');
    const fix = args.has('fix');
    if (locale !== undefined && !findLanguage(locale))
      throw new UsageError(`no plural rule is known for the locale '${locale}'`);
    if (fix && operands.some(isStdin))
      throw new UsageError('--fix needs a file to write back to, not standard input');
    if (operands.length === 0) {
      if (locale === undefined || fix) throw new UsageError('no input files given');
      return printRule(locale, args.has('json'));
    }

    const diagnostics = operands.flatMap((name) => processFile(name, fix, { locale }));
    if (args.has('json')) printJson(diagnostics);
    else reporter.report(diagnostics);
    return Number(
      diagnostics.some(
        ({ severity }) => severity === 'error' || (severity === 'warning' && args.has('strict')),
      ),
    );
  },
});
