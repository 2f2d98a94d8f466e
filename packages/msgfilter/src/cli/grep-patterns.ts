// msggrep's pattern options, which belong to the field option before them.
import { readInput, UsageError, type Arguments, type OptionGroup, type Reporter } from '@msgkit/command';
import type { GrepField } from '../grep/grep.js';
import type { FieldPatterns } from '../grep/patterns.js';

export const FIELD_OPTIONS = {
  msgctxt: { short: 'J', help: 'the patterns that follow are for the context' },
  msgid: { short: 'K', help: 'the patterns that follow are for the msgid and msgid_plural' },
  msgstr: { short: 'T', help: 'the patterns that follow are for the translation' },
  comment: { short: 'C', help: "the patterns that follow are for the translator's comments" },
  'extracted-comment': { short: 'X', help: "the patterns that follow are for the programmer's comments" },
} as const satisfies OptionGroup;

export const PATTERN_OPTIONS = {
  regexp: { short: 'e', value: 'PATTERN', help: 'look for PATTERN; may be repeated' },
  file: { short: 'f', value: 'FILE', help: 'look for the patterns in FILE, one to a line' },
  'extended-regexp': { short: 'E', help: "the field's patterns are extended regular expressions" },
  'fixed-strings': { short: 'F', help: "the field's patterns are plain strings" },
  'ignore-case': {
    short: 'i',
    help: 'with -F, ignore the case of ASCII letters, which is all that GNU does',
  },
  'fold-case': { extension: true, help: 'ignore letter case in any pattern and any script' },
} as const satisfies OptionGroup;

type PatternOption = keyof typeof PATTERN_OPTIONS;

const FIELDS: Readonly<Record<keyof typeof FIELD_OPTIONS, GrepField>> = {
  msgctxt: 'msgctxt',
  msgid: 'msgid',
  msgstr: 'msgstr',
  comment: 'comments',
  'extracted-comment': 'extractedComments',
};

interface Given {
  readonly name: PatternOption;
  readonly value: string;
}

function groupByField(args: Arguments): Map<GrepField, Given[]> {
  const groups = new Map<GrepField, Given[]>();
  let current: Given[] | undefined;
  for (const { name, value = '' } of args.options) {
    if (name in FIELDS) {
      const field = FIELDS[name as keyof typeof FIELDS];
      groups.set(field, (current = groups.get(field) ?? []));
    } else if (name in PATTERN_OPTIONS) {
      if (!current)
        throw new UsageError(
          `option '--${name}' cannot be used before -J, -K, -T, -C or -X has named a field`,
        );
      current.push({ name: name as PatternOption, value });
    }
  }
  return groups;
}

/** GNU ignores an empty line at the end of a field's patterns, so a last `-e ''` adds nothing. */
function patternLines(given: readonly Given[]): string[] {
  const texts = given.flatMap(({ name, value }) => {
    if (name === 'file')
      return [
        readInput(value)
          .bytes.toString()
          .replace(/[^\n]$/, '$&\n'),
      ];
    return name === 'regexp' ? [`${value}\n`] : [];
  });
  return texts.length === 0
    ? []
    : texts
        .join('')
        .replace(/\n\n?$/, '')
        .split('\n');
}

/** A basic expression for a plain string in which ASCII letters, and no others, may be of either case. */
function eitherAsciiCase(text: string): string {
  return text.replace(/([A-Za-z])|[\\.*[^$]/g, (character, letter?: string) =>
    letter ? `[${letter.toLowerCase()}${letter.toUpperCase()}]` : `\\${character}`,
  );
}

function fieldPatterns(given: readonly Given[], reporter: Reporter): FieldPatterns {
  const has = (option: PatternOption): boolean => given.some(({ name }) => name === option);
  const chosen = given.findLast(({ name }) => name === 'extended-regexp' || name === 'fixed-strings')?.name;
  const syntax = chosen === undefined ? 'basic' : chosen === 'fixed-strings' ? 'fixed' : 'extended';
  const patterns = patternLines(given);
  if (has('fold-case') || !has('ignore-case')) return { patterns, syntax, ignoreCase: has('fold-case') };

  // GNU 0.21 takes -i for any pattern, and acts on it only for the ASCII letters of a plain string.
  if (syntax !== 'fixed' || patterns.some((pattern) => /(?![\0-\x7f])\p{Cased}/u.test(pattern))) {
    const message = 'as in GNU 0.21, -i affects only the ASCII letters of -F strings';
    reporter.report([{ code: 'case-not-ignored', severity: 'warning', message, fix: 'use --fold-case' }]);
  }
  return syntax === 'fixed' ? { patterns: patterns.map(eitherAsciiCase) } : { patterns, syntax };
}

/** The patterns that the command line gives for each field. */
export function patternsByField(
  args: Arguments,
  reporter: Reporter,
): Partial<Record<GrepField, FieldPatterns>> {
  return Object.fromEntries(
    [...groupByField(args)].map(([field, given]) => [field, fieldPatterns(given, reporter)]),
  );
}
