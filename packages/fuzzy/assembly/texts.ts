import { zeros } from './memory';

/** A list of byte strings, as their addresses and that of the end. Each string is followed by a NUL. */
export type Texts = StaticArray<usize>;

/** Finds the `count` strings that lie one after the other from `address` on. */
export function splitTexts(address: usize, count: i32): Texts {
  const texts = zeros<usize>(count + 1);
  for (let i = 0; i < count; i++) {
    texts[i] = address;
    let nuls = 0;
    while (!(nuls = i8x16.bitmask(i8x16.eq(v128.load(address), i8x16.splat(0))))) address += 16;
    address += ctz(nuls) + 1;
  }
  texts[count] = address;
  return texts;
}

export function lengthOf(texts: Texts, index: i32): i32 {
  return i32(texts[index + 1] - texts[index]) - 1;
}

export function longestOf(texts: Texts, count: i32): i32 {
  let longest = 0;
  for (let i = 0; i < count; i++) longest = max(longest, lengthOf(texts, i));
  return longest;
}

/** The bytes of all the strings together, with their NULs. */
export function sizeOf(texts: Texts, count: i32): i32 {
  return i32(texts[count] - texts[0]);
}
