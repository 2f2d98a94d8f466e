/** One option. Parsing, help, completion and the manual all come from these. */
export interface Option {
  /** The letter of its short form. */
  readonly short?: string | undefined;
  /** Further long names. */
  readonly aliases?: readonly string[];
  /** What help calls its value, such as `FILE`. An option without one is a switch. */
  readonly value?: string;
  /** The value may be left out, and so must be attached: `--color=never`, `-kWORD`. With `long`, the short form takes none. */
  readonly optional?: 'long' | 'both';
  /** The values that completion offers. */
  readonly choices?: readonly string[];
  /** It has no long form: its key in the table is only a name for the code. */
  readonly shortOnly?: true;
  /** GNU 0.21 lacks it. It never makes an abbreviation of one of GNU's options ambiguous. */
  readonly extension?: true;
  /** One line of help. An option without any is accepted but not shown. */
  readonly help?: string;
}

/** Options by their long names. */
export type OptionGroup = Readonly<Record<string, Option>>;

/** Groups by their headings in the help. */
export type OptionTable = Readonly<Record<string, OptionGroup>>;

/** The names of the options in a table. */
export type OptionName<Table extends OptionTable> = {
  [Heading in keyof Table]: keyof Table[Heading] & string;
}[keyof Table];

export function optionsOf(table: OptionTable): [name: string, option: Option][] {
  return Object.values(table).flatMap((group) => Object.entries(group));
}

/** A shared group for a command that has other uses for some of its letters. */
export function withoutShort<Group extends OptionGroup>(
  group: Group,
  letters: string,
): Record<keyof Group, Option> {
  const entries = Object.entries(group).map(([name, option]) => [
    name,
    option.short !== undefined && letters.includes(option.short) ? { ...option, short: undefined } : option,
  ]);
  return Object.fromEntries(entries) as Record<keyof Group, Option>;
}

/** A shared group for a command that lacks some of its options. */
export function without<Group extends OptionGroup, Name extends keyof Group>(
  group: Group,
  ...names: Name[]
): Omit<Group, Name> {
  return Object.fromEntries(Object.entries(group).filter(([name]) => !names.includes(name as Name))) as Omit<
    Group,
    Name
  >;
}
