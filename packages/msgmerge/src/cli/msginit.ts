import { existsSync, readdirSync } from 'node:fs';
import { fail } from '@msgkit/catalog-core';
import {
  attempt,
  CatalogWriter,
  COLOR_OPTIONS,
  defineCommand,
  INPUT_OPTIONS,
  LAYOUT_OPTIONS,
  readCatalogFile,
  UsageError,
  without,
  type Arguments,
} from '@msgkit/command';
import { declaresUtf8, initCatalog, projectOf } from '../init/init.js';
import { guessProject } from './guess-project.js';
import { textIfAny } from './text-if-any.js';
import { currentTranslator, localeCharset } from './user.lazy.js';

const LOCALE_ALIASES = '/usr/share/locale/locale.alias';

function findTemplate(args: Arguments): string {
  if (args.count('input') > 1) throw new UsageError('at most one input file allowed');
  const given = args.value('input');
  if (given !== undefined) return given;
  const names = attempt('read-failed', 'cannot list the current directory', () => readdirSync('.'), {
    EACCES: 'name the template with --input',
  });
  const [found, other] = names.filter((name) => name.endsWith('.pot'));
  if (found !== undefined && other === undefined) return found;
  const count = found === undefined ? 'no' : 'more than one';
  throw new UsageError(`found ${count} .pot file in the current directory; name the template with --input`);
}

function userLocale(): string {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const locale = LC_ALL || LC_MESSAGES || LANG || 'C';
  if (locale !== 'C' && locale !== 'POSIX') return locale;
  throw new UsageError('the environment names no language; give --locale, or set LANG');
}

/** The system's list turns `german` into `de_DE.ISO-8859-1`, and `no_NO` into `nb_NO.ISO-8859-1`. */
function resolveAlias(locale: string): string {
  const rows = textIfAny(LOCALE_ALIASES)
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  return rows.find(([alias]) => alias?.toLowerCase() === locale.toLowerCase())?.[1] ?? locale;
}

/** A file that the user did not name may hold a translation, and is never replaced. */
function defaultOutput(name: string): string {
  const path = `${name}.po`;
  if (!existsSync(path)) return path;
  fail('output-exists', `output file ${path} already exists`, {
    fix: 'update it with msgmerge, or choose another --locale or --output-file',
  });
}

export const command = defineCommand({
  name: 'msginit',
  usage: '[OPTION]...',
  summary:
    'Starts a translation from a template. It fills in the header, with the plural rule of the language, and gives ' +
    'an English catalog its msgids as translations.',
  options: {
    Input: {
      input: {
        short: 'i',
        value: 'FILE',
        help: 'the template; by default the one .pot file in the current directory',
      },
      ...without(INPUT_OPTIONS, 'directory'),
    },
    Output: {
      'output-file': {
        short: 'o',
        value: 'FILE',
        help: 'write to FILE instead of LOCALE.po; - is standard output',
      },
      locale: {
        short: 'l',
        value: 'LOCALE',
        help: "the locale, such as de or pt_BR.UTF-8; by default the user's",
      },
      'no-translator': { help: 'mark the catalog as generated, instead of naming the user' },
    },
    Layout: {
      ...COLOR_OPTIONS,
      'properties-output': LAYOUT_OPTIONS['properties-output'],
      'stringtable-output': LAYOUT_OPTIONS['stringtable-output'],
      width: LAYOUT_OPTIONS.width,
      'no-wrap': LAYOUT_OPTIONS['no-wrap'],
    },
  },
  run(args, reporter) {
    if (args.operands.length > 0) throw new UsageError('too many arguments; name the template with --input');
    const writer = new CatalogWriter(args, reporter);
    const templateName = findTemplate(args);
    const locale = resolveAlias(args.value('locale') ?? userLocale());
    const template = readCatalogFile(templateName, args, reporter).catalog;
    const { catalog, name, diagnostics } = initCatalog(template, {
      locale,
      translator: args.has('no-translator') ? undefined : currentTranslator(),
      project: projectOf(template) ?? guessProject(process.cwd()),
      charset: declaresUtf8(template) ? undefined : localeCharset(locale),
    });
    const output = args.value('output-file') ?? defaultOutput(name);
    reporter.report(diagnostics);
    writer.write(catalog, output, true);
    reporter.say(`Created ${output}.`);
  },
});
