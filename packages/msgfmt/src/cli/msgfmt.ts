import { join } from 'node:path';
import { CatalogError, DEFAULT_DOMAIN, hasErrors, type Catalog, type Diagnostic } from '@msgkit/catalog-core';
import { defineCommand, reportFailure, writeOutput, type Reporter } from '@msgkit/command';
import { isCompiled } from '@msgkit/mo';
import { countTranslations, describeStats } from '../check/statistics.js';
import { compileQt, compileTcl, tclLocale } from './formats.lazy.js';
import { readInputs, type Inputs } from './inputs.js';
import { writeJava } from './java.lazy.js';
import { readLinguas } from './linguas.js';
import { checkLocale } from './locale.js';
import { OPTIONS, type MsgfmtArguments } from './options.js';
import { checkOptionsOf, checkUsage, required, splitsDomains, type Target } from './usage.js';
import { compileOptionsOf, writeDomains } from './write-domains.js';
import { writeElisp } from './write-elisp.js';
import { writeTemplate } from './write-template.js';

/** Reads and checks files that are compiled together. */
type Read = (names: readonly string[]) => Inputs;

function soleCatalog({ domains }: Inputs): Catalog {
  return domains.get(DEFAULT_DOMAIN) ?? { messages: [] };
}

/** Reads files that go to separate outputs, and so may each have a header. Each counts as a domain. */
function readApart(names: readonly string[], read: Read): Inputs {
  const parts = names.map((name) => [name, read([name])] as const);
  return {
    domains: new Map(parts.map(([name, part]) => [name, soleCatalog(part)])),
    diagnostics: parts.flatMap(([, part]) => part.diagnostics),
    isRefused: parts.some(([, part]) => part.isRefused),
  };
}

function write(inputs: Inputs, target: Target, args: MsgfmtArguments, reporter: Reporter): void {
  const options = compileOptionsOf(args);
  if (target === 'mo' || target === 'json') return writeDomains(inputs.domains, target, args, options);
  if (target === 'elisp') return writeElisp([...inputs.domains.values()], args, reporter);
  const catalog = soleCatalog(inputs);

  if (target === 'desktop' || target === 'xml')
    return writeTemplate(new Map([[required(args, 'locale', target), catalog]]), target, args, reporter);

  // As with MO files, GNU writes none that would be empty.
  if (!catalog.messages.some((message) => isCompiled(message, options))) return;
  if (target === 'java') return writeJava(catalog, args);
  if (target === 'qt')
    return writeOutput(args.value('output-file') ?? `${DEFAULT_DOMAIN}.mo`, compileQt(catalog, options));
  const locale = checkLocale(required(args, 'locale', target));
  const path = join(required(args, 'base-directory', target), `${tclLocale(locale)}.msg`);
  writeOutput(path, compileTcl(catalog, locale, options));
}

/** Prints what the checks found, and says whether they passed. */
function passes(diagnostics: readonly Diagnostic[], reporter: Reporter): boolean {
  const failed = hasErrors(diagnostics);
  if (failed) reportFailure(new CatalogError(diagnostics), reporter);
  else reporter.report(diagnostics);
  return !failed;
}

/** Adds each locale in a folder's LINGUAS file to the template, and returns the exit status. */
function addAllLocales(
  folder: string,
  read: Read,
  target: 'desktop' | 'xml',
  args: MsgfmtArguments,
  reporter: Reporter,
): number {
  const locales = readLinguas(folder, reporter).map(
    (locale) => [locale, read([join(folder, `${locale}.po`)])] as const,
  );
  const diagnostics = locales.flatMap(([, inputs]) => inputs.diagnostics);
  if (!passes(diagnostics, reporter)) return 1;
  const catalogs = new Map(locales.map(([locale, inputs]) => [locale, soleCatalog(inputs)]));
  writeTemplate(catalogs, target, args, reporter);
  return 0;
}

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
    const options = {
      ...checkOptionsOf(args, target),
      byDomain: splitsDomains(args, target),
      sourceComments: target === 'elisp',
    };
    const read: Read = (names) => readInputs(names, args, reporter, options);

    const folder = args.value('base-directory');
    if ((target === 'desktop' || target === 'xml') && folder !== undefined)
      return addAllLocales(folder, read, target, args, reporter);

    const inputs = target === 'elisp' ? readApart(args.operands, read) : read(args.operands);
    const passed = passes(inputs.diagnostics, reporter);
    if (passed) write(inputs, target, args, reporter);
    if (!inputs.isRefused) reportStatistics(inputs, args, reporter);
    return passed ? 0 : 1;
  },
});
