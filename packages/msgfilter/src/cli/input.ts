import {
  readCatalogFile,
  UsageError,
  type Arguments,
  type OptionGroup,
  type Reporter,
} from '@msgkit/command';
import type { Catalog } from '@msgkit/catalog-core';

/** msgfilter and msgexec take their input as an option, since their operands are a program and its arguments. */
export const INPUT_FILE_OPTIONS = {
  input: { short: 'i', value: 'FILE', help: 'read FILE instead of standard input' },
} as const satisfies OptionGroup;

export function readInputCatalog(args: Arguments, reporter: Reporter): Catalog {
  if (args.count('input') > 1) throw new UsageError('at most one input file allowed');
  return readCatalogFile(args.value('input') ?? '-', args, reporter).catalog;
}
