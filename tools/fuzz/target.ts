import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, type Random } from '#testing';

/** A parser under test. */
export interface Target {
  /** A well-formed input, for the fuzzer to damage. */
  readonly sample: (random: Random) => Uint8Array | string;
  /** Pieces of the syntax, which random bytes would seldom spell. */
  readonly tokens: readonly string[];
  /** Returns, or throws a `CatalogError` or `UsageError`. Anything else is a finding. */
  readonly run: (input: Buffer) => unknown;
}

export type Targets = Readonly<Record<string, Target>>;

/** The words of a template, backslashes and all. `␣` is a space, `␤` a newline and `´` a backquote. */
export function tokens({ raw }: TemplateStringsArray): string[] {
  const words = raw.join('').trim().split(/\s+/);
  return words.map((word) => word.replaceAll('␣', ' ').replaceAll('␤', '\n').replaceAll('´', '`'));
}

export function oneOf(...samples: readonly (Uint8Array | string)[]): Target['sample'] {
  return (random) => random.pick(samples);
}

export function testData(path: string): Buffer {
  return readFileSync(join(ROOT, 'test-data', path));
}
