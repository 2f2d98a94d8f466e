import type { Manual } from '../options/help.js';
import { optionsOf, type Option } from '../options/table.js';

/** What completion needs to know of a command. */
export interface Completable extends Manual {
  /** The operands to offer, if not files. */
  readonly operandChoices?: readonly string[];
  /** The commands that its first operand can name. */
  readonly subcommands?: readonly Completable[];
}

/** What to offer for a value: these words, paths, or nothing. */
export type Offer = readonly string[] | 'file' | 'directory' | 'nothing';

export interface OptionSpec {
  /** The long names, without their dashes. */
  readonly longs: readonly string[];
  readonly short: string | undefined;
  readonly help: string;
  readonly optional: Option['optional'];
  /** Absent for a switch. */
  readonly offer: Offer | undefined;
}

function offerFor({ value, choices }: Option): Offer | undefined {
  if (value === undefined || choices) return choices;
  return /DIR|FOLDER/.test(value)
    ? 'directory'
    : /FILE|PATH|TEMPLATE|\.pot?$/.test(value)
      ? 'file'
      : 'nothing';
}

/** The options that help shows. */
export function optionSpecs({ options }: Manual): OptionSpec[] {
  return optionsOf(options).flatMap(([name, option]) => {
    const { help, optional, aliases = [] } = option;
    // Offered bare, msgcat's `->` would be a redirection.
    const short = option.short?.match(/\w/)?.[0];
    const longs = option.shortOnly ? [] : [name, ...aliases];
    return help === undefined ? [] : { longs, short, help, optional, offer: offerFor(option) };
  });
}

/** The word that calls a command: `convert` for `msgkit convert`. */
export function wordOf({ name }: Manual): string {
  return name.slice(name.lastIndexOf(' ') + 1);
}

/** The name of the shell function that completes a command. */
export function functionOf({ name }: Manual): string {
  return `_msgkit_complete_${name.replace(/\W/g, '_')}`;
}

/** The commands and their subcommands, each once. */
export function withSubcommands(commands: readonly Completable[]): Completable[] {
  return [...new Set(commands.flatMap((command) => [command, ...(command.subcommands ?? [])]))];
}

/** Quotes a word for bash or zsh. */
export function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
