import { enqueue, flush } from './batch';
import { best, longestUseful, neededFor, resetBest, shortestUseful, wouldWin } from './best';
import { firstOfLength, lengths, places } from './candidates';
import { countMissingBytes, missing } from './histograms';
import { queryLength, setQuery } from './masks';
import { addressOf } from './memory';
import { mostShared, rankCandidates, rankedBits } from './ranking';

const BLOCK = 16;

/** One bit for each candidate of a block, set if it is in the ranking and lacks few enough of the query's bytes. */
function contenderBits(first: i32): i32 {
  const allowed = min(queryLength - neededFor(lengths[first]), i32(u8.MAX_VALUE));
  if (allowed < 0) return 0;
  const closeEnough = i8x16.le_u(v128.load(addressOf(missing, first)), i8x16.splat(u8(allowed)));
  return i8x16.bitmask(closeEnough) & rankedBits(first);
}

function compareContenders(from: i32, to: i32, seed: i32): void {
  for (let first = from; first < to; first += BLOCK) {
    for (let bits = contenderBits(first); bits; bits &= bits - 1) {
      const candidate = first + ctz(bits);
      if (candidate >= to || candidate === seed) continue;
      if (wouldWin(candidate, min(queryLength - missing[candidate], lengths[candidate]))) enqueue(candidate);
    }
  }
  flush();
}

/** The place in the file of the best candidate that scores above `floor`, or -1. */
export function search(query: i32, text: usize, length: i32, context: i32, floor: f64): i32 {
  setQuery(text, length);
  resetBest(context, floor);
  rankCandidates(query);

  // The candidate that shares the most runs often wins, and its score makes every bound sharp for the others.
  const seed = mostShared(firstOfLength(shortestUseful()), firstOfLength(longestUseful() + 1));
  if (seed < 0) return -1;
  enqueue(seed);
  flush();

  const from = firstOfLength(shortestUseful());
  const to = firstOfLength(longestUseful() + 1);
  countMissingBytes(text, length, from, to);
  compareContenders(from, to, seed);
  return best < 0 ? -1 : places[best];
}
