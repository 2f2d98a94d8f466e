// Texts that end in a NUL. Vector loops read and write up to 15 bytes past their end.

function nulsIn(bytes: v128): i32 {
  return i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(0)));
}

/** The address after the text that starts at one. */
export function skipText(start: usize): usize {
  let at = start;
  while (!nulsIn(v128.load(at))) at += 16;
  return at + ctz(nulsIn(v128.load(at))) + 1;
}

/** Whether the text at one address sorts after that at another. */
export function isAfter(first: usize, second: usize): bool {
  let at: usize = 0;
  let stops = 0;
  for (; !stops; at += stops ? usize(ctz(stops)) : 16) {
    const bytes = v128.load(first + at);
    stops = nulsIn(bytes) | i8x16.bitmask(i8x16.ne(bytes, v128.load(second + at)));
  }
  return load<u8>(first + at) > load<u8>(second + at);
}

export function copy(from: usize, length: usize, to: usize): void {
  for (let at: usize = 0; at < length; at += 16) v128.store(to + at, v128.load(from + at));
}

/** As `hashKey` in src/hash.ts. */
export function hashText(start: usize): u32 {
  let hash: u32 = 0;
  for (let at = start; load<u8>(at); at++) {
    hash = (hash << 4) + load<u8>(at);
    const high = hash & 0xf0000000;
    hash ^= high ^ (high >>> 24);
  }
  return hash;
}
