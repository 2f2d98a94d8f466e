// Follows every path through the directives, to find the argument lists on which `format` would succeed.
import { continueAt, endAt, repeat, requireAt, unite } from './shape-algebra.js';
import { ANY_LIST, EMPTY_LIST, shapeOf, type Shape } from './shape.js';
import { expectedAtEnd, type Clause, type Directive, type Parameter } from './syntax.js';
import {
  ANY_PARAMETER,
  CHARACTER_OR_NIL,
  FORMAT_STRING,
  INTEGER_OR_NIL,
  LIST,
  OBJECT,
  type ValueType,
} from './value-types.js';

/** What is known at one point of a string. */
interface State {
  /** The index of the next argument, unless it depends on the arguments' values. */
  readonly position: number | undefined;
  /** The lists that get this far. */
  readonly shape: Shape | undefined;
  /** The lists that have left through `~^`. */
  readonly escaped: Shape | undefined;
}

const START: State = { position: 0, shape: ANY_LIST, escaped: undefined };
const PARAMETER_TYPES: Readonly<Record<string, ValueType>> = { i: INTEGER_OR_NIL, c: CHARACTER_OR_NIL };

function moveBy(state: State, distance: number): State {
  return state.position === undefined
    ? state
    : { ...state, position: Math.max(state.position + distance, 0) };
}

function take(state: State, type: ValueType, elements?: Shape): State {
  const { position, shape } = state;
  return position === undefined
    ? state
    : { ...state, position: position + 1, shape: requireAt(shape, position, { type, elements }) };
}

function takeParameters(state: State, parameters: readonly Parameter[], expected: string): State {
  return parameters.reduce((before, parameter, index) => {
    if (parameter !== 'V') return before;
    const wanted = expected === '*' ? '?' : expected[index];
    if (wanted === '?') return moveBy(before, 1);
    // A parameter too many must be nil.
    return wanted === undefined
      ? take(before, LIST, EMPTY_LIST)
      : take(before, PARAMETER_TYPES[wanted] ?? ANY_PARAMETER);
  }, state);
}

function jump(state: State, { parameters: [distance], colon, atSign }: Directive): State {
  if (typeof distance === 'string') return { ...state, position: undefined };
  if (atSign) return { ...state, position: distance ?? 0 };
  return moveBy(state, (distance ?? 1) * (colon ? -1 : 1));
}

/** `~^` leaves if no argument is left, so what follows can count on one. */
function escape(state: State): State {
  const { position, shape, escaped } = state;
  if (position === undefined) return { ...state, escaped: unite(escaped, shape) };
  return { position, shape: requireAt(shape, position), escaped: unite(escaped, endAt(shape, position)) };
}

/** Follows each of the ways from its own state, and merges where they end. */
function branch(state: State, ways: readonly (readonly [State, Clause | undefined])[]): State {
  const positions = new Set<number | undefined>();
  let shape: Shape | undefined;
  let { escaped } = state;
  for (const [start, clause] of ways) {
    let end: State = { ...start, escaped };
    if (clause) end = takeParameters(follow(end, clause.body), clause.end.parameters, '');
    if (end.shape) positions.add(end.position);
    shape = unite(shape, end.shape);
    escaped = end.escaped;
  }
  const [position = undefined] = positions.size === 1 ? positions : [];
  return { position: positions.size === 0 ? state.position : position, shape, escaped };
}

function conditional(state: State, { parameters, colon, atSign, clauses }: Directive): State {
  const [first, second] = clauses;
  const ifNil = (): State => take(state, LIST, EMPTY_LIST);
  if (atSign)
    return branch(state, [
      [ifNil(), undefined],
      [moveBy(take(state, OBJECT), -1), first],
    ]);
  if (colon)
    return branch(state, [
      [ifNil(), first],
      [take(state, OBJECT), second],
    ]);
  const chosen = parameters[0] === undefined ? take(state, OBJECT) : state;
  const hasDefault = clauses.slice(0, -1).some((clause) => clause.end.colon);
  return branch(
    chosen,
    [...clauses, ...(hasDefault ? [] : [undefined])].map((clause) => [chosen, clause]),
  );
}

/** The lists that a loop can run over. With a colon, each round takes a list of its own. */
function loopShape(body: readonly Directive[], colon: boolean): Shape {
  const { position, shape, escaped } = follow(START, body);
  const round = unite(shape, escaped);
  if (colon) return round ? shapeOf([{ required: false, type: LIST, elements: round }], 1) : EMPTY_LIST;
  if (!round) return EMPTY_LIST;
  return position ? repeat(round, position) : ANY_LIST;
}

function iteration(state: State, { colon, atSign, clauses: [clause] }: Directive): State {
  // A loop without a body takes one from the arguments.
  const before = clause?.isEmpty ? take(state, FORMAT_STRING) : state;
  const rounds = loopShape(clause?.body ?? [], colon);
  if (!atSign) return take(before, LIST, rounds);
  const { position, shape } = before;
  return {
    ...before,
    position: undefined,
    shape: position === undefined ? shape : continueAt(shape, position, rounds),
  };
}

/** `~^` inside `~<` leaves only that directive. */
function justification(state: State, directive: Directive): State {
  let inside: State = { ...state, escaped: undefined };
  for (const { body, end } of directive.clauses) {
    inside = takeParameters(follow(inside, body), end.parameters, expectedAtEnd(directive, end));
  }
  return {
    position: inside.escaped ? undefined : inside.position,
    shape: unite(inside.shape, inside.escaped),
    escaped: state.escaped,
  };
}

function step(before: State, directive: Directive): State {
  const { action, parameters, expected, colon, atSign, clauses } = directive;
  const state = takeParameters(before, parameters, expected);
  switch (action) {
    case 'call':
      return take(state, OBJECT);
    case 'plural':
      return take(colon ? moveBy(state, -1) : state, OBJECT);
    case 'jump':
      return jump(state, directive);
    case 'indirect':
      return atSign
        ? { ...take(state, FORMAT_STRING), position: undefined }
        : take(take(state, FORMAT_STRING), LIST, ANY_LIST);
    case 'escape':
      return escape(state);
    case 'case':
      return clauses.reduce(
        (at, { body, end }) => takeParameters(follow(at, body), end.parameters, ''),
        state,
      );
    case 'conditional':
      return conditional(state, directive);
    case 'iteration':
      return iteration(state, directive);
    case 'justification':
      return justification(state, directive);
    default:
      return action.reduce((at, type) => take(at, type), state);
  }
}

function follow(state: State, directives: readonly Directive[]): State {
  return directives.reduce(step, state);
}

/** The argument lists that a string accepts, or `undefined` if it asks for the impossible. */
export function interpret(directives: readonly Directive[]): Shape | undefined {
  const { shape, escaped } = follow(START, directives);
  return unite(shape, escaped);
}
