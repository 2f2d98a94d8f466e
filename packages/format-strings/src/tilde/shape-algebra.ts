// Intersection, union and repetition of shapes. `undefined` is the contradiction, which no argument list fits.
import {
  ANY_LIST,
  EMPTY_LIST,
  FREE_SLOT,
  makeSlots,
  prefixed,
  shapeOf,
  slotAt,
  type Shape,
  type Slot,
} from './shape.js';
import { allowsNil, joinTypes, LIST, meetTypes, OBJECT, orNil } from './value-types.js';

const REQUIRED_SLOT: Slot = { required: true, type: OBJECT };

/** The least common multiple of two periods, where 0 stands for none. */
function commonPeriod(a: number, b: number): number {
  if (a === 0 || b === 0) return a + b;
  let [divisor, rest] = [a, b];
  while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  return (a / divisor) * b;
}

function meetSlots(a: Slot, b: Slot): Slot | undefined {
  const required = a.required || b.required;
  if (a.type === OBJECT || b.type === OBJECT) return { ...(a.type === OBJECT ? b : a), required };
  const elementsOf = (slot: Slot): Shape | undefined =>
    slot.elements ?? (allowsNil(slot.type) ? EMPTY_LIST : undefined);
  if (a.elements || b.elements) {
    const elements = intersect(elementsOf(a), elementsOf(b));
    return elements && { required, type: LIST, elements };
  }
  const type = meetTypes(a.type, b.type);
  return type === undefined ? undefined : { required, type };
}

function joinSlots(a: Slot, b: Slot): Slot {
  const required = a.required && b.required;
  if (a.elements && b.elements) return { required, type: LIST, elements: unite(a.elements, b.elements) };
  if (a.elements?.weight === 0) return { required, type: orNil(b.type) };
  if (b.elements?.weight === 0) return { required, type: orNil(a.type) };
  return { required, type: joinTypes(a.type, b.type) };
}

/** The lists that end with `slots`, or if they may not end there, at the last place before where they may. */
function endAfter(slots: readonly Slot[], isForbidden: boolean): Shape | undefined {
  const end = isForbidden ? slots.findLastIndex((slot) => !slot.required) : slots.length;
  return end < 0 ? undefined : shapeOf(slots.slice(0, end), 0);
}

/** The lists that fit both shapes. */
export function intersect(a: Shape | undefined, b: Shape | undefined): Shape | undefined {
  if (!a || !b) return undefined;
  const period = commonPeriod(a.cycle.length, b.cycle.length);
  const count = Math.max(a.head.length, b.head.length) + Math.max(period, 1);
  const slots = makeSlots(count, (index) => {
    const [x, y] = [slotAt(a, index), slotAt(b, index)];
    return x && y && meetSlots(x, y);
  });
  if (slots.length === count) return shapeOf(slots, period);
  return endAfter(
    slots,
    [a, b].some((shape) => slotAt(shape, slots.length)?.required),
  );
}

/** A shape that holds the lists of both. */
export function unite(a: Shape | undefined, b: Shape | undefined): Shape | undefined {
  if (!a || !b) return a ?? b;
  const period = commonPeriod(a.cycle.length, b.cycle.length);
  const slots = makeSlots(Math.max(a.head.length, b.head.length) + 1 + period, (index) => {
    const [x, y] = [slotAt(a, index), slotAt(b, index)];
    if (x && y) return joinSlots(x, y);
    const only = x ?? y;
    // Where the shorter list ends, the united one may.
    return only && index === (x ? b : a).head.length ? { ...only, required: false } : only;
  });
  return shapeOf(slots, period);
}

/** The lists of a shape that have an argument at `index` as in `slot`. */
export function requireAt(
  shape: Shape | undefined,
  index: number,
  slot: Omit<Slot, 'required'> = FREE_SLOT,
): Shape | undefined {
  return (
    shape &&
    intersect(shape, prefixed(index, REQUIRED_SLOT, shapeOf([{ ...slot, required: true }, FREE_SLOT], 1)))
  );
}

/** The lists of a shape that have at most `length` arguments. */
export function endAt(shape: Shape | undefined, length: number): Shape | undefined {
  return shape && intersect(shape, prefixed(length, FREE_SLOT, EMPTY_LIST));
}

/** The lists of a shape whose arguments from `index` on fit `rest`. */
export function continueAt(shape: Shape | undefined, index: number, rest: Shape): Shape | undefined {
  return shape && intersect(shape, prefixed(index, REQUIRED_SLOT, rest));
}

/** The lists that a loop accepts, if each round asks for `body` and moves on by `step` arguments. */
export function repeat(body: Shape, step: number): Shape {
  const isFinite = body.cycle.length === 0;
  const period = isFinite ? step : commonPeriod(body.cycle.length, step);
  const count = body.head.length + (isFinite ? 0 : period);
  let isForbidden = false;
  const slots = makeSlots(count, (index, made) => {
    const slot = slotAt(body, index);
    const earlier = made[index - period];
    if (!slot || !earlier) return slot && index === 0 ? { ...slot, required: false } : slot;
    const both = meetSlots(slot, earlier);
    isForbidden = !both && (slot.required || earlier.required);
    return both;
  });
  if (slots.length === count && count >= period) return shapeOf(slots, period);
  return endAfter(slots, isForbidden) ?? ANY_LIST;
}
