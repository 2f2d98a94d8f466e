import type { Random } from '#testing';

/** A part of a generated string, with what a mutation may put in its place. */
export interface Piece {
  readonly text: string;
  readonly choices: readonly string[];
}

/** Makes one random directive. `index` is its place in the string, and `style` is the same for the whole string. */
export type Grammar = (random: Random, index: number, style: number) => Piece[];

/** The words of a list, in which `␣` is a space. */
export function words(list: string): string[] {
  return list.split(' ').map((word) => word.replaceAll('␣', ' '));
}

export function oneOf(random: Random, list: string): Piece {
  const choices = words(list);
  return { text: random.pick(choices), choices };
}

/** A piece that is mostly left out. */
export function maybe(random: Random, list: string, probability = 0.15): Piece {
  const choices = words(list);
  return { text: random.chance(probability) ? random.pick(choices) : '', choices: ['', ...choices] };
}

/** A piece that is nearly always `text`. */
export function usually(random: Random, text: string, others: string): Piece {
  const choices = words(others);
  return { text: random.chance(0.04) ? random.pick(choices) : text, choices };
}

export function fixed(text: string): Piece {
  return { text, choices: [text] };
}

/** A letter from `common` mostly, and now and then any at all. */
export function letter(random: Random, common: string): Piece {
  const choices = [...common];
  return {
    text: random.chance(0.03) ? String.fromCharCode(32 + random.below(95)) : random.pick(choices),
    choices,
  };
}
