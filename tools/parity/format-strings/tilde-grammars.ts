import type { FormatName } from '@msgkit/catalog-core';
import type { Random } from '#testing';
import { fixed, letter, maybe, oneOf, usually, type Grammar, type Piece } from './grammar.js';

/** Few and plain, so that different strings often mean the same. */
const CORE = '~A ~A ~A ~D ~D ~C ~F ~^ ~^ ~* ~:* ~:* ~2:* ~@* ~1@* ~2* ~:P ~v% ~,,,vA ~? ~@? ~v^ ~,v% ~% ';
const PARAMETERS = "1 2 0 -1 +1 v V # 'x '␣ , , , ,v ,v ,1 ,'x ,# + 'é";
const LETTERS = 'AaSWDBOXRPCFEG$%&|~I\n_T**?!^YKQ/;)';

function anyDirective(random: Random): Piece[] {
  return [
    fixed('~'),
    ...random.several(0, 3, () => maybe(random, PARAMETERS, 0.6)),
    maybe(random, ': @ :@ @:', 0.3),
    letter(random, LETTERS),
    maybe(random, 'f␣g/', 0.1),
  ];
}

function body(random: Random, depth: number): Piece[] {
  return [maybe(random, 'a a␣b'), ...random.several(0, 3, () => directive(random, depth + 1)).flat()];
}

function clauses(random: Random, depth: number, count: number): Piece[] {
  return random
    .several(count, count, (index) => [
      ...(index === 0
        ? []
        : [usually(random, index === count - 1 && random.chance(0.4) ? '~:;' : '~;', '~; ~:; ~v; ~1; ~@;')]),
      ...body(random, depth),
    ])
    .flat();
}

function block(random: Random, depth: number): Piece[] {
  const [openers, count, closer] = random.pick([
    ['~{ ~{ ~{ ~:{ ~@{ ~@{ ~:@{ ~v{ ~2{', 1, '}'],
    ['~{ ~@{', 1, '}'],
    ['~[ ~[ ~#[ ~v[ ~1[', 1 + random.below(3), ']'],
    ['~:[', 2, ']'],
    ['~@[', 1, ']'],
    random.pick([['~( ~:@(', 1, ')'] as const, ['~< ~:< ~v<', 1 + random.below(2), '>'] as const]),
  ] as const);
  return [
    oneOf(random, openers),
    ...clauses(random, depth, count),
    usually(random, `~${closer}`, `~:${closer} ~@${closer} ~v${closer} ~1${closer} ~] `),
  ];
}

function directive(random: Random, depth: number): Piece[] {
  if (depth < 3 && random.chance(0.4 / (depth + 1))) return block(random, depth);
  return random.chance(depth === 0 ? 0.2 : 0.05) ? anyDirective(random) : [oneOf(random, CORE)];
}

const tilde: Grammar = (random) => directive(random, 0);

export const TILDE_GRAMMARS = { lisp: tilde, scheme: tilde } satisfies Partial<Record<FormatName, Grammar>>;
