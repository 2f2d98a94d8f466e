import { UsageError } from '../errors.js';

export interface GivenOption<Name extends string = string> {
  readonly name: Name;
  readonly value: string | undefined;
}

/** A parsed command line. `Name` is the union of the command's long option names. */
export class Arguments<Name extends string = string> {
  /** In the order in which they were given. */
  readonly options: readonly GivenOption<Name>[];
  readonly operands: readonly string[];

  constructor(options: readonly GivenOption<Name>[], operands: readonly string[]) {
    this.options = options;
    this.operands = operands;
  }

  has(name: Name): boolean {
    return this.count(name) > 0;
  }

  count(name: Name): number {
    return this.options.filter((option) => option.name === name).length;
  }

  /** The value that the option was last given. */
  value(name: Name): string | undefined {
    return this.lastOf(name)?.value;
  }

  /** Every value that the option was given. */
  values(name: Name): string[] {
    return this.options.flatMap((option) =>
      option.name === name && option.value !== undefined ? [option.value] : [],
    );
  }

  /** Of several options that override each other, the one that stands. */
  lastOf<Chosen extends Name>(...names: Chosen[]): GivenOption<Chosen> | undefined {
    return this.options.findLast((option): option is GivenOption<Chosen> =>
      names.includes(option.name as Chosen),
    );
  }

  /** The last value of an option, which must be one of `choices`. */
  choice<Choice extends string>(name: Name, choices: readonly Choice[]): Choice | undefined {
    const value = this.value(name);
    if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
    throw new UsageError(`invalid --${name} argument: '${value}'; choose from ${choices.join(', ')}`);
  }

  /** The last value of an option, which must be a decimal number from 0 to 1. */
  fraction(name: Name): number | undefined {
    const value = this.value(name);
    if (value === undefined) return undefined;
    if (/^(?:\d+\.?\d*|\.\d+)$/.test(value) && Number(value) <= 1) return Number(value);
    throw new UsageError(`invalid --${name} argument: '${value}' is not a number from 0 to 1`);
  }

  /** Refuses a command line that has more than one of these options. */
  refuseTogether(...names: Name[]): void {
    const [first, second] = names.filter((name) => this.has(name));
    if (second !== undefined) throw new UsageError(`--${first} and --${second} are mutually exclusive`);
  }
}
