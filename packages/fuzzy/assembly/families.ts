// Candidates that differ only in their digits form a family: "Error 17", "Error 2048". A reworded query is about as
// close to all of them, too close for histograms to decide. But a common subsequence is one of digits interleaved with
// one of other bytes, and the latter is at its longest the same for the whole family, so one comparison bounds them all.
// That bound is loose where the number has moved. So members with their digits in the same places, which have one
// shape, get a second: their LCS with the query if all digits were alike.

import { compareFour } from './batch';
import { neededFor } from './best';
import { candidateCount, lengths, places } from './candidates';
import { countMissingBytes, missing, selectRows } from './histograms';
import { columns, query, queryLength, setQuery } from './masks';
import { allocate, unset, zeros } from './memory';
import { Texts } from './texts';

/** The multiplier of the Fowler-Noll-Vo hash. */
const FNV_PRIME: u32 = 0x01000193;
/** A smaller family is quicker to compare one by one. */
const MIN_FAMILY = 16;
const NONE = -1;

let texts = unset<usize>();
/** For each candidate, the first of its family; and for each such founder, the size of the family. */
let founders = unset<i32>();
let sizes = unset<i32>();
/** For each candidate, an earlier one of its shape or else itself; and for each founder, the latest such shape. */
let shapes = unset<i32>();
let lastShapes = unset<i32>();
/** A hash table of founders plus one, with linear probing. */
let slots = unset<i32>();
let slotBits = 0;
let areFound = false;
/** Room for a query without its digits. */
let stripped: usize = 0;

/** The family that has been measured against the current query, and the bound for a member that lacks no byte. */
let measured = NONE;
let ceiling = 0;
/** The same for a shape. */
let measuredShape = NONE;
let shapeCeiling = 0;

/** Only makes room. Most catalogs never need their families, so they are found on first use. */
export function createFamilies(candidates: Texts, longestQuery: i32): void {
  texts = candidates;
  founders = zeros<i32>(candidateCount);
  sizes = zeros<i32>(candidateCount);
  shapes = zeros<i32>(candidateCount);
  lastShapes = zeros<i32>(candidateCount);
  slotBits = 33 - clz(candidateCount);
  slots = zeros<i32>(1 << slotBits);
  stripped = allocate(longestQuery, 1);
}

function isDigitAt(at: usize): bool {
  return u32(load<u8>(at)) - 0x30 < 10;
}

function skipDigits(at: usize): usize {
  while (isDigitAt(at)) at++;
  return at;
}

function hashWithoutDigits(text: usize): u32 {
  let hash: u32 = 0;
  for (let at = skipDigits(text); load<u8>(at); at = skipDigits(at + 1)) {
    hash = (hash ^ load<u8>(at)) * FNV_PRIME;
  }
  return hash * FNV_PRIME;
}

function areRelated(a: usize, b: usize): bool {
  for (a = skipDigits(a), b = skipDigits(b); load<u8>(a); a = skipDigits(a + 1), b = skipDigits(b + 1)) {
    if (load<u8>(a) !== load<u8>(b)) return false;
  }
  return !load<u8>(b);
}

/** Whether two members of a family have their digits in the same places. */
function haveOneShape(a: i32, b: i32): bool {
  if (lengths[a] !== lengths[b]) return false;
  for (let i = 0; i < lengths[a]; i++) {
    if (isDigitAt(texts[places[a]] + i) !== isDigitAt(texts[places[b]] + i)) return false;
  }
  return true;
}

function findFamilies(): void {
  for (let candidate = 0; candidate < candidateCount; candidate++) {
    const text = texts[places[candidate]];
    let slot = i32(hashWithoutDigits(text) >> (32 - slotBits));
    while (slots[slot] && !areRelated(text, texts[places[slots[slot] - 1]])) {
      slot = (slot + 1) & ((1 << slotBits) - 1);
    }
    if (!slots[slot]) slots[slot] = candidate + 1;
    const founder = slots[slot] - 1;
    founders[candidate] = founder;
    sizes[founder]++;
    if (founder === candidate || !haveOneShape(candidate, lastShapes[founder]))
      lastShapes[founder] = candidate;
    shapes[candidate] = lastShapes[founder];
  }
  areFound = true;
}

/** Copies a text to `stripped`, and returns the length that is left. */
function stripDigits(text: usize): i32 {
  let length = 0;
  for (let at = skipDigits(text); load<u8>(at); at = skipDigits(at + 1)) {
    store<u8>(stripped + length++, load<u8>(at));
  }
  return length;
}

export function forgetFamily(): void {
  measured = measuredShape = NONE;
}

/** Tightens `upperBound` for the family of a candidate, and tells whether it did. That overwrites `missing`. */
export function measureFamily(member: i32): bool {
  if (!areFound) findFamilies();
  if (founders[member] === measured || sizes[founders[member]] < MIN_FAMILY) return false;

  const text = query;
  const length = queryLength;
  const others = stripDigits(text);
  const digits = length - others;
  const need = max(min(neededFor(lengths[member]) - digits, min(others, lengths[member])), 0);
  const lane = columns[member];
  setQuery(stripped, others);
  const common = i32x4.extract_lane(compareFour(lane, lane, lane, lane, lengths[member], need), 0);
  selectRows(stripped, others);
  countMissingBytes(member);

  // What a member lacks beyond the bytes that the whole family lacks are digits.
  ceiling = max(common, need - 1) + digits + load<u8>(missing);
  measured = founders[member];
  setQuery(text, length);
  selectRows(text, length);
  return true;
}

/** Tightens `upperBound` for the shape of a candidate, after `measureFamily`, and tells whether it did. */
export function measureShape(member: i32): bool {
  if (shapes[member] === measuredShape || sizes[founders[member]] < MIN_FAMILY) return false;
  const need = min(neededFor(lengths[member]), min(queryLength, lengths[member]));
  const lane = columns[member];
  setQuery(query, queryLength, true);
  const common = i32x4.extract_lane(compareFour(lane, lane, lane, lane, lengths[member], need), 0);
  setQuery(query, queryLength);
  shapeCeiling = max(common, need - 1);
  measuredShape = shapes[member];
  return true;
}

/** The longest LCS that the query can have with a candidate that lacks `lacking` of its bytes. */
export function upperBound(candidate: i32, lacking: i32): i32 {
  const most = measured !== NONE && founders[candidate] === measured ? ceiling : queryLength;
  const isMeasured = measuredShape !== NONE && shapes[candidate] === measuredShape;
  return min(most - lacking, isMeasured ? shapeCeiling : lengths[candidate]);
}
