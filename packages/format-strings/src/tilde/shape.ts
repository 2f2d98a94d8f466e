// The argument lists that a format string accepts. Iteration makes them endless, but they always turn periodic.
import { sameList } from '@msgkit/catalog-core';
import { OBJECT, type ValueType } from './value-types.js';

/** What is asked of one argument. */
export interface Slot {
  /** Whether the list may not end right before it. */
  readonly required: boolean;
  readonly type: ValueType;
  /** What is asked of its elements, if its type is `LIST`. */
  readonly elements?: Shape | undefined;
}

/** A set of argument lists: `head`, and then `cycle` for ever. With an empty cycle, no list is longer than the head. */
export interface Shape {
  readonly head: readonly Slot[];
  readonly cycle: readonly Slot[];
  /** How many slots it has, those of nested lists included. */
  readonly weight: number;
}

/** Thrown for a shape too large to work with, which a few characters such as `~999999999*~A` can ask for. */
export class ShapeTooLarge extends Error {}

const MAX_WEIGHT = 2000;
export const FREE_SLOT: Slot = { required: false, type: OBJECT };
export const ANY_LIST: Shape = { head: [], cycle: [FREE_SLOT], weight: 1 };
export const EMPTY_LIST: Shape = { head: [], cycle: [], weight: 0 };

export function slotAt({ head, cycle }: Shape, index: number): Slot | undefined {
  return index < head.length ? head[index] : cycle[(index - head.length) % (cycle.length || 1)];
}

function sameSlot(a: Slot | undefined, b: Slot | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.required !== b.required || a.type !== b.type) return false;
  return !a.elements || !b.elements || sameShape(a.elements, b.elements);
}

/** Shapes are kept in their shortest form, so equal ones are equal slot by slot. */
export function sameShape(a: Shape, b: Shape): boolean {
  return sameList(a.head, b.head, sameSlot) && sameList(a.cycle, b.cycle, sameSlot);
}

function weigh(slot: Slot): number {
  return 1 + (slot.elements?.weight ?? 0);
}

function shortestPeriod(cycle: readonly Slot[]): number {
  let period = Math.min(1, cycle.length);
  const repeats = (slot: Slot, index: number): boolean => sameSlot(slot, cycle[index % period]);
  while (period < cycle.length && !(cycle.length % period === 0 && cycle.every(repeats))) period++;
  // GNU never shortens a cycle of equal slots, so ~{~A~^~A~} and ~{~A~} differ although they accept the same lists.
  return period === 1 ? cycle.length : period;
}

/** The shortest form of the shape whose last `period` slots repeat. */
export function shapeOf(slots: readonly Slot[], period: number): Shape {
  let start = slots.length - period;
  const shortest = shortestPeriod(slots.slice(start));
  while (shortest > 0 && start > 0 && sameSlot(slots[start - 1], slots[start - 1 + shortest])) start--;
  const kept = slots.slice(0, start + shortest);
  return {
    head: kept.slice(0, start),
    cycle: kept.slice(start),
    weight: kept.reduce((sum, slot) => sum + weigh(slot), 0),
  };
}

/** Up to `count` slots from `make`, which can end them early and sees those made so far. */
export function makeSlots(
  count: number,
  make: (index: number, made: readonly Slot[]) => Slot | undefined,
): Slot[] {
  const slots: Slot[] = [];
  for (let weight = 0; slots.length < count;) {
    const slot = make(slots.length, slots);
    if (!slot) break;
    weight += weigh(slot);
    if (weight > MAX_WEIGHT) throw new ShapeTooLarge();
    slots.push(slot);
  }
  return slots;
}

/** The lists that hold `count` arguments as in `slot`, and go on as in `rest`. */
export function prefixed(count: number, slot: Slot, rest: Shape): Shape {
  const length = count + rest.head.length + rest.cycle.length;
  return shapeOf(
    makeSlots(length, (index) => (index < count ? slot : slotAt(rest, index - count))),
    rest.cycle.length,
  );
}
