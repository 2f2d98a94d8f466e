// The options that the commands of this package share, and their meaning.
import { outputSyntax, UsageError, type Arguments, type OptionGroup, type Reporter } from '@msgkit/command';
import type { SelectionOptions } from '../join/options.js';

export const COUNT_OPTIONS = {
  'less-than': { short: '<', value: 'NUMBER', help: 'keep messages with fewer than NUMBER definitions' },
  'more-than': { short: '>', value: 'NUMBER', help: 'keep messages with more than NUMBER definitions' },
  unique: { short: 'u', help: 'keep messages with one definition, as --less-than=2 does' },
} as const satisfies OptionGroup;

export const CHARSET_OPTIONS = {
  'to-code': { short: 't', value: 'CHARSET', help: 'write the result in CHARSET' },
} as const satisfies OptionGroup;

export const USE_FIRST_OPTIONS = {
  'use-first': { help: 'take the first translation of each message instead of listing all that differ' },
} as const satisfies OptionGroup;

export const LANGUAGE_OPTIONS = {
  lang: { value: 'LANGUAGE', help: "set the header's Language field" },
} as const satisfies OptionGroup;

/** The charset that `CHARSET_OPTIONS` ask for. The other syntaxes hold only Unicode, which overrules that. */
export function requestedCharset(args: Arguments): string | undefined {
  return outputSyntax(args) === undefined ? args.value('to-code') : 'UTF-8';
}

/** The bounds that `COUNT_OPTIONS` set. GNU reads them with `strtol`, and passes over one that is no number. */
export function countBounds(args: Arguments, reporter: Reporter): SelectionOptions {
  let moreThan: number | undefined;
  let lessThan: number | undefined;
  for (const { name, value = '' } of args.options) {
    if (name === 'unique') lessThan = 2;
    if (name !== 'less-than' && name !== 'more-than') continue;
    const count = parseInt(value, 10);
    if (Number.isNaN(count)) {
      const message = `ignoring --${name}: '${value}' is not a number`;
      reporter.report([{ code: 'invalid-count', severity: 'warning', message }]);
    } else if (name === 'less-than') lessThan = count;
    else moreThan = count < 0 ? undefined : count;
  }
  if (lessThan !== undefined && (lessThan < 2 || lessThan <= (moreThan ?? 0)))
    throw new UsageError(`impossible selection criteria specified (${moreThan ?? 0} < n < ${lessThan})`);
  return { moreThan, lessThan };
}
