import { UsageError } from '../errors.js';
import { Arguments, type GivenOption } from './arguments.js';
import { nearestName } from './nearest.js';
import { optionsOf, type Option, type OptionTable } from './table.js';

type Entry = readonly [name: string, option: Option];

function longNames([name, option]: Entry): string[] {
  return option.shortOnly ? [] : [name, ...(option.aliases ?? [])];
}

/** Finds a long option by its name or by a prefix that only it has. */
function findLong(typed: string, entries: readonly Entry[]): Entry {
  const exact = entries.find((entry) => longNames(entry).includes(typed));
  if (exact) return exact;

  const matches = entries.filter((entry) => longNames(entry).some((name) => name.startsWith(typed)));
  const gnuMatches = matches.filter(([, option]) => !option.extension);
  const [match, other] = gnuMatches.length > 0 ? gnuMatches : matches;
  if (match && !other) return match;
  if (match) {
    throw new UsageError(
      `option '--${typed}' is ambiguous; possibilities: ${matches.map(([name]) => `'--${name}'`).join(' ')}`,
    );
  }
  const nearest = nearestName(typed, entries.filter(([, option]) => option.help).flatMap(longNames));
  throw new UsageError(`unrecognized option '--${typed}'${nearest ? `; did you mean '--${nearest}'?` : ''}`);
}

function parseLong(word: string, entries: readonly Entry[], takeNext: () => string | undefined): GivenOption {
  const equals = word.indexOf('=');
  const attached = equals < 0 ? undefined : word.slice(equals + 1);
  const [name, option] = findLong(word.slice(2, equals < 0 ? undefined : equals), entries);
  if (option.value === undefined && attached !== undefined)
    throw new UsageError(`option '--${name}' doesn't allow an argument`);
  if (option.value === undefined || option.optional) return { name, value: attached };
  const value = attached ?? takeNext();
  if (value === undefined) throw new UsageError(`option '--${name}' requires an argument`);
  return { name, value };
}

/** Parses a word such as `-qU` or `-ofile`. */
function parseShort(
  word: string,
  entries: readonly Entry[],
  takeNext: () => string | undefined,
): GivenOption[] {
  const given: GivenOption[] = [];
  for (let at = 1; at < word.length; at++) {
    const letter = word.charAt(at);
    const entry = entries.find(([, option]) => option.short === letter);
    if (!entry) {
      const meantLong = entries.some((other) => longNames(other).includes(word.slice(1)));
      throw new UsageError(`invalid option -- '${letter}'${meantLong ? `; did you mean '-${word}'?` : ''}`);
    }
    const [name, option] = entry;
    if (option.value === undefined || option.optional === 'long') {
      given.push({ name, value: undefined });
      continue;
    }
    const value = word.slice(at + 1) || (option.optional ? undefined : takeNext());
    if (value === undefined && !option.optional)
      throw new UsageError(`option requires an argument -- '${letter}'`);
    return [...given, { name, value }];
  }
  return given;
}

/** Parses a command line by the rules of GNU getopt. With `optionsFirst`, the first operand ends the options. */
export function parseArguments(
  words: readonly string[],
  table: OptionTable,
  optionsFirst: boolean,
): Arguments {
  const entries = optionsOf(table);
  const options: GivenOption[] = [];
  const operands: string[] = [];
  let position = 0;
  const takeNext = (): string | undefined => words[position++];

  for (let word = takeNext(); word !== undefined && word !== '--'; word = takeNext()) {
    if (word.startsWith('--')) {
      options.push(parseLong(word, entries, takeNext));
    } else if (word.startsWith('-') && word !== '-') {
      options.push(...parseShort(word, entries, takeNext));
    } else {
      operands.push(word);
      if (optionsFirst) break;
    }
  }
  return new Arguments(options, operands.concat(words.slice(position)));
}
