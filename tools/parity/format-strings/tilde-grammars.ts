import type { FormatName } from '@msgkit/catalog-core';
import type { Random } from '#testing';
import { fixed, letter, maybe, oneOf, usually, type Grammar, type Piece } from './grammar.js';

/** Few and plain, so that different strings often mean the same. */
const CORE = '~A ~A ~A ~D ~D ~C ~F ~^ ~^ ~* ~:* ~:* ~2:* ~@* ~1@* ~2* ~:P ~v% ~,,,vA ~? ~@? ~v^ ~,v% ~% ~! ';
const TYPED = '~D ~D ~C ~F ~v% ~v^ ~@?';
const FIRST_IN_LOOP = `${TYPED} ~A ~A ~A ~:[a~;b~] ~@[~D~] ~[a~;b~] ~#[~;~A~:;~D~] ~(~A~)`;
const PARAMETERS = "1 2 0 -1 +1 v V # 'x '␣ , , , ,v ,v ,1 ,'x ,# + 'é";
/** Without `!`, which can make GNU 0.21 abort if it has parameters. */
const LETTERS = 'AaSWDBOXRPCFEG$%&|~I\n_T**?^YKQ/;)';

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

/**
 * GNU 0.21 hangs, aborts or answers by chance on loops whose rounds skip arguments, take more than two, or end with
 * an optional one of any type. These do none of that.
 */
function loop(random: Random, depth: number): Piece[] {
  const round = random.several(depth === 0 ? 0 : 1, 2, (index) => [
    ...(depth < 2 && random.chance(0.2)
      ? loop(random, depth + 1)
      : [oneOf(random, index === 0 ? FIRST_IN_LOOP : TYPED)]),
    maybe(random, '~^ ~^ ~:^ ~:* ,␣', 0.4),
  ]);
  return [
    oneOf(random, '~{ ~{ ~{ ~:{ ~@{ ~@{ ~:@{ ~2{'),
    ...round.flat(),
    usually(random, '~}', '~:} ~@} ~1}'),
  ];
}

function block(random: Random, depth: number): Piece[] {
  const [openers, count, closer] = random.pick([
    ['~[ ~[ ~#[ ~v[ ~1[', 1 + random.below(3), ']'],
    ['~:[', 2, ']'],
    ['~@[', 1, ']'],
    ['~( ~:@(', 1, ')'],
    ['~< ~:< ~v<', 1 + random.below(2), '>'],
  ] as const);
  return [
    oneOf(random, openers),
    ...clauses(random, depth, count),
    usually(random, `~${closer}`, `~:${closer} ~v${closer} ~1${closer} ~] `),
  ];
}

function directive(random: Random, depth: number): Piece[] {
  if (depth < 3 && random.chance(0.4 / (depth + 1)))
    return (random.chance(0.4) ? loop : block)(random, depth);
  return random.chance(depth === 0 ? 0.2 : 0.05) ? anyDirective(random) : [oneOf(random, CORE)];
}

const tilde: Grammar = (random) => directive(random, 0);

export const TILDE_GRAMMARS = { lisp: tilde, scheme: tilde } satisfies Partial<Record<FormatName, Grammar>>;
