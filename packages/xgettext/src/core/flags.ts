import { decodeFlags, fail, groupBy, type FormatName, type FormatState } from '@msgkit/catalog-core';

/** What the place of a string says of it: in `printf (_("..."))`, that it is a C format string. */
export type FormatContext = ReadonlyMap<FormatName, FormatState> | undefined;

/** One `--flag`: `printf:1:c-format`, or `gettext:1:pass-c-format` for an argument that stands where its call stands. */
export interface FlagRule {
  readonly name: string;
  readonly argument: number;
  readonly format: FormatName;
  readonly state: FormatState | 'pass';
}

/** The rules of each function. */
export type FlagRules = ReadonlyMap<string, readonly FlagRule[]>;

const SPEC = /^(.+):(\d+):(pass-)?([^:]+)$/s;

export function parseFlag(spec: string): FlagRule {
  const [, name = '', argument, pass, flag = ''] = SPEC.exec(spec) ?? [];
  const [found] = decodeFlags([flag]).formats;
  if (!found || Number(argument) === 0) {
    fail('invalid-flag', `'${spec}' is not a flag of the form KEYWORD:ARGUMENT:[pass-]LANGUAGE-format`);
  }
  return { name, argument: Number(argument), format: found[0], state: pass ? 'pass' : found[1] };
}

/** The table of those rules that are about one of `formats`. */
export function indexFlags(rules: readonly FlagRule[], formats: readonly FormatName[]): FlagRules {
  const relevant = rules.filter(({ format }) => formats.includes(format));
  return groupBy(relevant, ({ name }) => name);
}

/** The context of one argument of a call that itself stands in `outer`. Of two rules, the later one stands. */
export function argumentContext(
  rules: readonly FlagRule[],
  argument: number,
  outer: FormatContext,
): FormatContext {
  let context: Map<FormatName, FormatState> | undefined;
  for (const rule of rules) {
    if (rule.argument !== argument) continue;
    const state = rule.state === 'pass' ? outer?.get(rule.format) : rule.state;
    if (state) (context ??= new Map()).set(rule.format, state);
    else context?.delete(rule.format);
  }
  return context;
}
