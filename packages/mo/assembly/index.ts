// The tuned way to sort and hash the strings of an MO file, in AssemblyScript. src/arrange.ts says plainly what it
// makes, and src/kernel.ts calls it. After a change here, run tools/generate/kernels.ts.

import { copy, hashText, isAfter, skipText } from './strings';

const PAGE_BYTES: usize = 1 << 16;
const OVERRUN: usize = 16;

/** What JavaScript fills. */
export let unsorted: usize = 0;
export let formCounts: usize = 0;
/** What it gets back. */
export let bytes: usize = 0;
export let starts: usize = 0;
export let hashTable: usize = 0;

/** The address of each unsorted string, and of the end of the last. */
let addresses: usize = 0;
let order: usize = 0;
let spareOrder: usize = 0;
let top: usize = 0;

function getWord(array: usize, index: u32): u32 {
  return load<u32>(array + 4 * index);
}

function setWord(array: usize, index: u32, word: usize): void {
  store<u32>(array + 4 * index, u32(word));
}

function take(size: usize): usize {
  const start = top;
  top += (size + 2 * OVERRUN) & ~(OVERRUN - 1);
  return start;
}

/** Lays out the memory of a new instance, and says whether there is enough. */
export function reserve(length: usize, count: u32, hashSize: u32): bool {
  top = OVERRUN;
  unsorted = take(length);
  bytes = take(length);
  formCounts = take(8 * count);
  starts = take(8 * count + 4);
  addresses = take(8 * count + 4);
  order = take(4 * count);
  spareOrder = take(4 * count);
  hashTable = take(4 * hashSize);
  return memory.grow(i32(top / PAGE_BYTES) + 1) >= 0;
}

function findStrings(stringCount: u32): void {
  let at = unsorted;
  for (let index: u32 = 0; index < stringCount; index++) {
    setWord(addresses, index, at);
    for (let forms = getWord(formCounts, index); forms > 0; forms--) at = skipText(at);
  }
  setWord(addresses, stringCount, at);
}

function mergeRuns(start: u32, middle: u32, end: u32): void {
  for (let left = start, right = middle, at = start; at < end; at++) {
    const takesRight =
      left === middle ||
      (right < end &&
        isAfter(getWord(addresses, getWord(order, left)), getWord(addresses, getWord(order, right))));
    setWord(spareOrder, at, getWord(order, takesRight ? right++ : left++));
  }
}

/** A merge sort from the bottom up. */
function sortKeys(count: u32): void {
  for (let index: u32 = 0; index < count; index++) setWord(order, index, index);
  for (let run: u32 = 1; run < count; run *= 2) {
    for (let start: u32 = 0; start < count; start += 2 * run)
      mergeRuns(start, min(start + run, count), min(start + 2 * run, count));
    const merged = spareOrder;
    spareOrder = order;
    order = merged;
  }
}

function placeString(position: u32, index: u32): void {
  const start = getWord(starts, position);
  const length = getWord(addresses, index + 1) - getWord(addresses, index);
  copy(getWord(addresses, index), length, bytes + start);
  setWord(starts, position + 1, start + length);
}

function addToTable(position: u32, size: u32): void {
  const hash = hashText(bytes + getWord(starts, position));
  const step = 1 + (hash % (size - 2));
  let slot = hash % size;
  while (getWord(hashTable, slot)) slot = (slot + step) % size;
  setWord(hashTable, slot, position + 1);
}

export function arrange(count: u32, hashSize: u32): void {
  findStrings(2 * count);
  sortKeys(count);
  for (let position: u32 = 0; position < count; position++) placeString(position, getWord(order, position));
  for (let position: u32 = 0; position < count; position++)
    placeString(count + position, count + getWord(order, position));
  for (let position: u32 = 0; position < count && hashSize > 0; position++) addToTable(position, hashSize);
}
