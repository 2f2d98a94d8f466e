// An instance of the kernel serves one list of queries and is then dropped, so nothing is ever freed, and whatever
// `allocate` returns is still zero. Pages that are never touched cost nothing, so arrays are sized for the worst case.

const PAGE_BITS = 16;
const CACHE_LINE: u64 = 64;
/** Vector loops run over the end of an array by up to a tile of candidates. */
const OVERRUN: u64 = 256;
/** Growing the memory is a system call, so take 1 MB more than is needed. More would make V8 collect garbage. */
const SPARE_PAGES = 16;

let top: u64 = __heap_base;

/** Set before the trap that a failed allocation ends in, which tells that trap from any other. */
export let outOfMemory = false;

/** Reserves `count` items of `size` bytes. */
export function allocate(count: u32, size: u32): usize {
  const start = (top + CACHE_LINE - 1) & ~(CACHE_LINE - 1);
  top = start + u64(count) * size + OVERRUN;
  const missing = i32(top >> PAGE_BITS) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing + SPARE_PAGES) < 0) {
    outOfMemory = true;
    unreachable();
  }
  return usize(start);
}

/** An array of zeros. It has no header, so neither a `length` nor methods. */
export function zeros<Item>(count: i32): StaticArray<Item> {
  return changetype<StaticArray<Item>>(allocate(count, u32(sizeof<Item>())));
}

/** What an array variable holds until it is given an array. */
export function unset<Item>(): StaticArray<Item> {
  return changetype<StaticArray<Item>>(0);
}

export function addressOf<Item>(array: StaticArray<Item>, index: i32): usize {
  return changetype<usize>(array) + (usize(index) << alignof<Item>());
}

/** Replaces each count by the sum of those before it, and returns the sum of all. */
export function accumulate(counts: StaticArray<i32>, length: i32): i32 {
  let sum = 0;
  for (let i = 0; i < length; i++) {
    const count = counts[i];
    counts[i] = sum;
    sum += count;
  }
  return sum;
}
