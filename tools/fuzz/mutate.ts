import type { Random } from '#testing';
import type { Target } from './target.js';

/** Enough repeats to overflow a recursive parser's stack, and to show a cost that is much worse than linear. */
const MAX_REPEATS = 20_000;
const MAX_INPUT_BYTES = 100_000;

// prettier-ignore
const AWKWARD_TEXTS = [
  '\0', '\x04', '\r', '\n', '\r\n', '\t', ' ', '"', '\\', '\ufeff', '\u2028', 'é', '字', '😀', '__proto__', 'constructor',
  '0', '-1', '4294967296', '99999999999999999999',
];
const AWKWARD_WORDS = [0, 1, 2, 0x1_0001, 0x7fff_ffff, 0x8000_0000, 0xffff_ffff];

/** Gives the bytes to put in place of `span`. */
type Mutation = (random: Random, span: Buffer, target: Target) => Uint8Array | string;

function someSpan(random: Random, bytes: Buffer): [start: number, end: number] {
  const start = random.below(bytes.length + 1);
  return [start, Math.min(bytes.length, start + random.below(random.pick([1, 2, 8, 64])))];
}

function repeated(random: Random, piece: Buffer): Buffer {
  const count = 2 + random.below(random.chance(0.03) ? MAX_REPEATS : 40);
  return piece.length === 0 ? piece : Buffer.alloc(Math.min(count * piece.length, MAX_INPUT_BYTES), piece);
}

const someToken = (random: Random, target: Target): string => random.pick(target.tokens);

const MUTATIONS: readonly Mutation[] = [
  () => '',
  (random) => Uint8Array.of(random.below(256)),
  (random) => random.pick(AWKWARD_TEXTS),
  (random, _, target) => someToken(random, target),
  (random, _, target) => random.several(2, 5, () => someToken(random, target)).join(''),
  (random, _, target) => repeated(random, Buffer.from(someToken(random, target))),
  (random, span) => repeated(random, span),
  // The two that keep the length leave the offsets of a binary format intact.
  (random, span) => span.map((byte) => (random.chance(0.2) ? byte ^ (1 << random.below(8)) : byte)),
  (random, span) =>
    Buffer.alloc(span.length, new Uint8Array(Uint32Array.of(random.pick(AWKWARD_WORDS)).buffer)),
  (random, _, target) => {
    const other = Buffer.from(target.sample(random));
    return other.subarray(...someSpan(random, other));
  },
];

/** A sample of the target with a few mutations, and now and then cut short. */
export function mutatedInput(random: Random, target: Target): Buffer {
  let bytes = Buffer.from(target.sample(random));
  for (let count = 1 + random.below(random.pick([1, 3, 8])); count > 0; count--) {
    const [start, end] = someSpan(random, bytes);
    const middle = Buffer.from(random.pick(MUTATIONS)(random, bytes.subarray(start, end), target));
    bytes = Buffer.concat([bytes.subarray(0, start), middle, bytes.subarray(end)]);
  }
  return bytes.subarray(0, random.chance(0.05) ? random.below(bytes.length) : MAX_INPUT_BYTES);
}
