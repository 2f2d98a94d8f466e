// The options of the commands that read and write any format.
import {
  isStdin,
  isStdout,
  OUTPUT_FILE_OPTIONS,
  UsageError,
  writeOutput,
  writeTextOutput,
  type Arguments,
} from '@msgkit/command';
import { FORMAT_EXTENSIONS, formatOfPath, toLanguageTag, type CatalogFormat } from '@msgkit/interchange';

const FORMATS = Object.keys(FORMAT_EXTENSIONS) as CatalogFormat[];

export const FORMAT_OPTIONS = {
  Input: {
    from: {
      value: 'FORMAT',
      choices: FORMATS,
      help: `the format to read, if not by extension: ${FORMATS.join(', ')}`,
    },
    'from-code': {
      value: 'CHARSET',
      help: 'the charset of an input that does not declare one, such as a CSV file',
    },
    locale: { short: 'l', value: 'LOCALE', help: 'the language of the translations, such as de or pt_BR' },
  },
  Output: {
    ...OUTPUT_FILE_OPTIONS,
    to: {
      value: 'FORMAT',
      choices: FORMATS,
      help: 'the format to write, if not by extension; po on standard output',
    },
    'source-locale': { value: 'LOCALE', help: 'the language of the msgids, for TMX and XLIFF (en)' },
  },
} as const;

function formatByExtension(path: string, option: string): CatalogFormat {
  const format = formatOfPath(path);
  if (format) return format;
  throw new UsageError(
    `cannot tell the format of '${path}' from its name; give ${option} with one of ${FORMATS.join(', ')}`,
  );
}

export function inputFormat(path: string, args: Arguments): CatalogFormat {
  return args.choice('from', FORMATS) ?? (isStdin(path) ? 'po' : formatByExtension(path, '--from'));
}

export function outputFormat(args: Arguments): CatalogFormat {
  const path = args.value('output-file') ?? '-';
  return args.choice('to', FORMATS) ?? (isStdout(path) ? 'po' : formatByExtension(path, '--to'));
}

function localeOption(args: Arguments, name: string): string | undefined {
  const locale = args.value(name);
  if (locale === undefined || toLanguageTag(locale) !== undefined) return locale;
  throw new UsageError(
    `invalid --${name} argument: '${locale}' is not a locale such as de, pt_BR or sr@latin`,
  );
}

export function formatOptionsOf(
  args: Arguments,
): Record<'locale' | 'sourceLocale' | 'charset', string | undefined> {
  return {
    locale: localeOption(args, 'locale'),
    sourceLocale: localeOption(args, 'source-locale'),
    charset: args.value('from-code'),
  };
}

/** Writes to `--output-file`. A PO file keeps the line ends of the one that it replaces. */
export function writeAs(format: CatalogFormat, bytes: Uint8Array, args: Arguments): void {
  (format === 'po' ? writeTextOutput : writeOutput)(args.value('output-file'), bytes);
}
