import { UsageError, type Arguments } from '@msgkit/command';

/** The operands of a command that holds a translation against a template. */
export function twoInputNames({ operands }: Arguments): [translation: string, template: string] {
  const [translation, template, extra] = operands;
  if (translation === undefined) throw new UsageError('no input files given');
  if (template === undefined || extra !== undefined) throw new UsageError('exactly 2 input files required');
  return [translation, template];
}
