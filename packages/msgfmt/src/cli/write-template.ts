import type { Catalog } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { readInput, writeOutput, type Reporter } from '@msgkit/command';
import { mergeDesktop, translationsOf } from './formats.lazy.js';
import { checkLocale } from './locale.js';
import type { MsgfmtArguments } from './options.js';
import { required } from './usage.js';
import { translateXml } from './xml.lazy.js';

/** GNU's help calls a keyword additional, but naming any drops the standard ones. */
function keywordsOf(args: MsgfmtArguments): string[] | undefined {
  if (!args.has('keyword') && !args.has('attached-keyword')) return undefined;
  return [...args.values('keyword'), ...args.values('attached-keyword')];
}

/** Writes the `--template` with the translations of each locale added. */
export function writeTemplate(
  catalogs: ReadonlyMap<string, Catalog>,
  target: 'desktop' | 'xml',
  args: MsgfmtArguments,
  reporter: Reporter,
): void {
  const useFuzzy = args.has('use-fuzzy');
  const languages = [...catalogs].map(([locale, catalog]) =>
    translationsOf(checkLocale(locale), catalog, { useFuzzy }),
  );
  const template = readInput(required(args, 'template', target));
  const path = required(args, 'output-file', target);
  if (target === 'xml')
    return writeOutput(path, translateXml(template, languages, args.value('language'), reporter));

  const options = { keywords: keywordsOf(args), file: template.file };
  const { text, diagnostics } = mergeDesktop(UTF8.decode(template.bytes), languages, options);
  reporter.report(diagnostics);
  writeOutput(path, UTF8.encode(text));
}
