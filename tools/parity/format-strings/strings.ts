// Random format strings, and translations of them that are right or nearly so.
import type { FormatName } from '@msgkit/catalog-core';
import type { Random } from '#testing';
import { maybe, type Grammar, type Piece } from './grammar.js';
import { PLACEHOLDER_GRAMMARS } from './placeholder-grammars.js';
import { PRINTF_GRAMMARS } from './printf-grammars.js';
import { TILDE_GRAMMARS } from './tilde-grammars.js';

const GRAMMARS: Record<FormatName, Grammar> = {
  ...PRINTF_GRAMMARS,
  ...PLACEHOLDER_GRAMMARS,
  ...TILDE_GRAMMARS,
};
const TEXT = '␣ ␣ ␣ ␣a␣ - é 字 ,␣';

type Directives = readonly (readonly Piece[])[];

function makeDirective(random: Random, format: FormatName, index: number, style: number): Piece[] {
  return [...GRAMMARS[format](random, index, style), maybe(random, TEXT, 0.6)];
}

function makeDirectives(random: Random, format: FormatName, style: number): Directives {
  return random.several(random.chance(0.05) ? 0 : 1, 3, (index) =>
    makeDirective(random, format, index, style),
  );
}

function spell(directives: Directives): string {
  return directives.flatMap((pieces) => pieces.map(({ text }) => text)).join('');
}

function mutate(random: Random, format: FormatName, directives: Directives, style: number): Directives {
  const at = random.below(directives.length);
  const chosen = directives[at];
  const kind = random.below(10);
  if (!chosen || kind === 0)
    return directives.toSpliced(
      at + random.below(2),
      0,
      makeDirective(random, format, random.below(4), style),
    );
  if (kind === 1) return directives.toSpliced(at, 1);
  if (kind === 2) return directives.slice(0, -1);
  if (kind === 3) return [...directives.toSpliced(at, 1), chosen];
  if (kind === 4) return directives.with(at, makeDirective(random, format, at, style + random.below(2)));
  const target = random.pick(chosen);
  return directives.with(
    at,
    chosen.map((piece) => (piece === target ? { ...piece, text: random.pick(piece.choices) } : piece)),
  );
}

function sometimesCut(random: Random, text: string): string {
  return random.chance(0.03) ? text.slice(0, random.below(text.length)) : text;
}

export function randomFormatString(random: Random, format: FormatName): string {
  return sometimesCut(random, spell(makeDirectives(random, format, random.below(24))));
}

/** A source string and a translation of it. */
export function randomFormatPair(random: Random, format: FormatName): [source: string, translation: string] {
  const style = random.below(24);
  const original = makeDirectives(random, format, style);
  let changed = original;
  for (let count = 1 + random.below(2); count > 0; count--) changed = mutate(random, format, changed, style);
  const [source, translation] = random.chance(0.7) ? [original, changed] : [changed, original];
  return [spell(source), sometimesCut(random, spell(translation))];
}
