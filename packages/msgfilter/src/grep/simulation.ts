// Matching by sets of states, after Thompson ("Regular expression search algorithm", 1968): every way through the
// expression advances together, and ways that meet are one from then on. JavaScript instead backtracks, which takes
// exponential time on `\(a*\)*b`, and it lets a back-reference to a group that took no part match the empty string.
import { contains, escapeCharacter, type Expression } from './syntax.js';

interface State {
  readonly at: number;
  /** The text of each group that a back-reference names, by its number. */
  readonly captures: readonly (string | undefined)[];
}

type Step = (line: string, states: readonly State[]) => readonly State[];

/** The states that are not in `seen`, to which they are added. */
function unseen(states: readonly State[], seen = new Set<number | string>()): State[] {
  return states.filter(({ at, captures }) => {
    const key = captures.length === 0 ? at : JSON.stringify([at, captures]);
    return seen.size < seen.add(key).size;
  });
}

/** Moves each state past a match of a sticky expression, or drops it. */
function advance(pattern: RegExp, line: string, states: readonly State[]): State[] {
  const advanced: State[] = [];
  for (const { at, captures } of states) {
    pattern.lastIndex = at;
    if (pattern.test(line)) advanced.push({ at: pattern.lastIndex, captures });
  }
  return advanced;
}

function repeat(body: Step, min: number, max: number): Step {
  return (line, states) => {
    let frontier = states;
    // More rounds than the line has characters only add empty matches.
    for (let round = 0; round < Math.min(min, line.length + 1) && frontier.length > 0; round++)
      frontier = body(line, frontier);
    const seen = new Set<number | string>();
    const reached = unseen(frontier, seen);
    for (let round = min; round < max && frontier.length > 0; round++) {
      frontier = unseen(body(line, frontier), seen);
      for (const state of frontier) reached.push(state);
    }
    return reached;
  };
}

function capture(body: Step, number: number): Step {
  return (line, states) =>
    unseen(
      states.flatMap((start) =>
        body(line, [start]).map(({ at, captures }) => ({
          at,
          captures: Object.assign([...captures], { [number]: line.slice(start.at, at) }),
        })),
      ),
    );
}

function reference(number: number, flags: string): Step {
  return (line, states) =>
    states.flatMap((state) => {
      const text = state.captures[number];
      if (text === undefined) return [];
      if (flags.includes('i'))
        return advance(new RegExp(Array.from(text, escapeCharacter).join(''), flags), line, [state]);
      return line.startsWith(text, state.at) ? [{ ...state, at: state.at + text.length }] : [];
    });
}

function compile(expression: Expression, whole: Expression, flags: string): Step {
  const compilePart = (part: Expression): Step => compile(part, whole, flags);
  switch (expression.kind) {
    case 'character':
    case 'anchor': {
      const pattern = new RegExp(expression.source, flags);
      return (line, states) => advance(pattern, line, states);
    }
    case 'sequence': {
      const steps = expression.items.map(compilePart);
      return (line, states) => steps.reduce((current, step) => step(line, current), states);
    }
    case 'choice': {
      const steps = expression.items.map(compilePart);
      return (line, states) => unseen(steps.flatMap((step) => step(line, states)));
    }
    case 'group': {
      const isNamed = contains(
        whole,
        (part) => part.kind === 'reference' && part.number === expression.number,
      );
      return isNamed
        ? capture(compilePart(expression.body), expression.number)
        : compilePart(expression.body);
    }
    case 'repeat':
      return repeat(compilePart(expression.body), expression.min, expression.max);
    case 'reference':
      return reference(expression.number, flags);
  }
}

/** A test of whether an expression matches anywhere in a line. `flags` are JavaScript's. */
export function simulate(expression: Expression, flags: string): (line: string) => boolean {
  const step = compile(expression, expression, `${flags}y`);
  return (line) => {
    const starts: State[] = [{ at: 0, captures: [] }];
    let at = 0;
    for (const character of line) starts.push({ at: (at += character.length), captures: [] });
    return step(line, starts).length > 0;
  };
}
