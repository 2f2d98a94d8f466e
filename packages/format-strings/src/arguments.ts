import type { Scanner } from './scanner.js';

/** An argument's number, from 1 in most languages, or its name. */
export type ArgumentKey = number | string;

/** The type of each argument that a string uses. A type is a phrase for people, such as `long integer`. */
export type Arguments = ReadonlyMap<ArgumentKey, string>;

/** The type of an argument that a directive can print whatever it is. */
export const ANY = 'any value';

export function describeArgument(key: ArgumentKey): string {
  return typeof key === 'number' ? `argument ${key}` : `argument '${key}'`;
}

function styleOf(key: ArgumentKey | undefined): string {
  if (key === undefined) return 'unnumbered';
  return typeof key === 'number' ? 'numbered' : 'named';
}

/** Gathers the arguments that the directives of one string use. */
export class ArgumentCollector {
  readonly #scanner: Scanner;
  readonly #types = new Map<ArgumentKey, string>();
  #conflict: string | undefined;
  #style: string | undefined;
  #last = 0;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  /** Notes a use of an argument. A use as `ANY` gives way to one that asks for more. */
  use(key: ArgumentKey, type: string): void {
    const known = this.#types.get(key) ?? ANY;
    if (known === ANY) this.#types.set(key, type);
    else if (type !== known && type !== ANY) {
      this.#conflict ??= `${describeArgument(key)} is used in incompatible ways, as ${known} and as ${type}`;
    }
  }

  /** Notes a use of the next argument in turn. */
  useNext(type: string): void {
    this.use(++this.#last, type);
  }

  /** Notes a use of an argument, or else of the next in turn, where the two ways can be mixed. */
  useEither(key: ArgumentKey | undefined, type: string): void {
    if (key === undefined) this.useNext(type);
    else this.use(key, type);
  }

  /** Makes an argument the next in turn, where a number carries over to the directives after it. */
  moveTo(number: number | undefined): void {
    if (number !== undefined) this.#last = number - 1;
  }

  /** Notes a use of an argument, or else of the next in turn, where a string must keep to one way of choosing. */
  take(key: ArgumentKey | undefined, type: string): void {
    this.keepStyle(key);
    this.useEither(key, type);
  }

  /** Rejects the string if it has settled on another way of choosing arguments than that of `key`. */
  checkStyle(key: ArgumentKey | undefined): void {
    if (this.#style !== undefined && this.#style !== styleOf(key)) {
      this.#scanner.reject(`${styleOf(key)} arguments are mixed with ${this.#style} ones`);
    }
  }

  /** Settles on the way of choosing arguments that `key` has, unless the string must be rejected for it. */
  keepStyle(key: ArgumentKey | undefined): void {
    this.checkStyle(key);
    this.#style = styleOf(key);
  }

  /** The arguments. A conflict is held back until now, because GNU still marks the directives that follow it. */
  finish(): Arguments {
    if (this.#conflict !== undefined) this.#scanner.reject(this.#conflict);
    return this.#types;
  }

  /** The arguments, in a language where their numbers must run from 1 without a gap. */
  finishWithoutGaps(): Arguments {
    const types = this.finish();
    for (let number = 1; number <= types.size; number++) {
      if (!types.has(number))
        this.#scanner.reject(`the string ignores argument ${number} but uses a later one`);
    }
    return types;
  }
}

/** The arguments of a string in which `read` can take each directive by itself, from just past its `marker`. */
export function collectArguments(
  scanner: Scanner,
  marker: string,
  read: (scanner: Scanner, args: ArgumentCollector) => void,
): ArgumentCollector {
  const args = new ArgumentCollector(scanner);
  scanner.eachDirective(marker, () => read(scanner, args));
  return args;
}

/** The types in the order of their arguments' numbers, numbered afresh from 1. */
export function renumber(args: Iterable<readonly [ArgumentKey, string]>): Arguments {
  const ordered = [...args].sort(([a], [b]) => Number(a) - Number(b));
  return new Map(ordered.map(([, type], index) => [index + 1, type]));
}
