// Follows every path through the directives, to find the argument lists on which `format` would succeed.
import { continueAt, endAt, repeat, requireAt, unite } from './shape-algebra.js';
import { ANY_LIST, EMPTY_LIST, shapeOf, type Shape } from './shape.js';
import type { Clause, Directive, Parameter } from './syntax.js';
import {
  ANY_PARAMETER,
  CHARACTER,
  CHARACTER_OR_NIL,
  FORMAT_STRING,
  INTEGER,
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

/** One way through a conditional. */
type Way = (state: State) => State;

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

function takeNil(state: State): State {
  return take(state, LIST, EMPTY_LIST);
}

function takeParameters(state: State, parameters: readonly Parameter[], expected: string): State {
  return parameters.reduce((before, parameter, index) => {
    if (parameter !== 'V') return before;
    const wanted = expected === '*' ? '?' : expected[index];
    // A parameter too many must be nil.
    return wanted === undefined ? takeNil(before) : take(before, PARAMETER_TYPES[wanted] ?? ANY_PARAMETER);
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

/** Follows each way from one state, and merges where they end. */
function branch(state: State, ways: readonly Way[]): State {
  let merged: State = { ...state, shape: undefined };
  for (const way of ways) {
    const { position, shape, escaped } = way({ ...state, escaped: merged.escaped });
    const agreed = !merged.shape || merged.position === position ? position : undefined;
    merged = { position: shape ? agreed : merged.position, shape: unite(merged.shape, shape), escaped };
  }
  return merged;
}

/** The ways through `~[`, where an integer picks a clause and any other value the default, which follows `~:;`. */
function selections({ parameters, clauses }: Directive): Way[] {
  const takesArgument = parameters[0] === undefined;
  const fallback = clauses.at(-2)?.end.colon ? clauses.at(-1) : undefined;
  const otherwise =
    (clause: Clause | undefined): Way =>
    (state) =>
      followClause(takesArgument ? take(state, OBJECT) : state, clause);
  const numbered =
    (clause: Clause): Way =>
    (state) => {
      const end = otherwise(clause)(state);
      // GNU asks for the integer only now, so a list that left through ~^ need not have one.
      return takesArgument ? { ...end, shape: take({ ...state, shape: end.shape }, INTEGER).shape } : end;
    };
  return [...clauses.filter((clause) => clause !== fallback).map(numbered), otherwise(fallback)];
}

/** `~@[` passes over nil, and leaves any other argument to its clause. */
function optional(state: State, clause: Clause | undefined): State {
  const skipped = takeNil(state);
  const { position, shape, escaped } = followClause(state, clause);
  // Unlike in `branch`, GNU counts the position after nil even if the argument cannot be nil.
  const agreed = !shape || position === skipped.position ? skipped.position : undefined;
  return { position: agreed, shape: unite(skipped.shape, shape), escaped };
}

function conditional(state: State, directive: Directive): State {
  const [first, second] = directive.clauses;
  if (directive.atSign) return optional(state, first);
  if (!directive.colon) return branch(state, selections(directive));
  return branch(state, [
    (at) => followClause(takeNil(at), first),
    (at) => followClause(take(at, OBJECT), second),
  ]);
}

/** The lists that a loop can run over. With a colon, each round takes a list of its own. */
function loopShape(clause: Clause | undefined, colon: boolean): Shape {
  const { position, shape, escaped } = followClause(START, clause);
  const round = unite(shape, escaped);
  if (colon) return round ? shapeOf([{ required: false, type: LIST, elements: round }], 1) : EMPTY_LIST;
  if (!round) return EMPTY_LIST;
  return position ? repeat(round, position) : (unite(round, EMPTY_LIST) ?? round);
}

function iteration(state: State, { colon, atSign, clauses: [clause] }: Directive): State {
  // A loop without a body takes one from the arguments.
  const before = clause?.isEmpty ? take(state, FORMAT_STRING) : state;
  const rounds = loopShape(clause, colon);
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
  const inside = directive.clauses.reduce(followClause, { ...state, escaped: undefined });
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
    case 'character':
      // Scheme's ~65C has the character's code for a parameter.
      return parameters.length > 1 || parameters[0] !== undefined ? state : take(state, CHARACTER);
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
      return clauses.reduce(followClause, state);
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

function followClause(state: State, clause: Clause | undefined): State {
  return clause ? takeParameters(follow(state, clause.body), clause.end.parameters, clause.expected) : state;
}

/** The argument lists that a string accepts, or `undefined` if it asks for the impossible. */
export function interpret(directives: readonly Directive[]): Shape | undefined {
  const { shape, escaped } = follow(START, directives);
  return unite(shape, escaped);
}
