// An inverted index from runs to the candidates that hold them, which counts the runs that a query shares with every
// candidate at once (ScanCount: Li, Lu and Lu, "Efficient merging and filtering algorithms for approximate string
// searches", ICDE 2008).

import { candidateCount, places } from './candidates';
import { addressOf, unset, zeros } from './memory';
import { createRuns, expectLength, listRuns, runCount } from './runs';
import { lengthOf, longestOf, sizeOf, Texts } from './texts';

/** Postings are visited in groups of this many. The zeros that fill the last group point at an unused address. */
const GROUP = 4;

/** For each candidate, how many of the current query's runs it holds. */
export let shared = unset<i32>();

/** The runs of all queries, and where those of each query start. */
let queryRuns = unset<i32>();
let queryStarts = unset<i32>();
/** For each run, the addresses in `shared` of the candidates that hold it, and where these start and end. */
let postings = unset<usize>();
let postingStarts = unset<i32>();
let postingEnds = unset<i32>();
/** Whether the postings of a run list the candidates that lack it instead. */
let negated = unset<bool>();
/** How often each run occurs in the current query. Zero between queries. */
let repeats = unset<i32>();

export function indexQueries(texts: Texts, count: i32, utf8: bool): void {
  createRuns(sizeOf(texts, count), utf8);
  expectLength(longestOf(texts, count));
  queryRuns = zeros<i32>(sizeOf(texts, count));
  queryStarts = zeros<i32>(count + 1);
  for (let query = 0; query < count; query++) {
    queryStarts[query + 1] = listRuns(
      texts[query],
      lengthOf(texts, query),
      true,
      queryRuns,
      queryStarts[query],
    );
  }
  repeats = zeros<i32>(runCount + 1);
}

/** Drops the repeats among a candidate's runs, counts the others in `postingStarts`, and returns their new end. */
function countOnce(runs: StaticArray<i32>, start: i32, end: i32, lastSeen: StaticArray<i32>): i32 {
  const counts = postingStarts;
  let kept = start;
  for (let at = start; at < end; at++) {
    const run = runs[at];
    const isNew = i32(lastSeen[run] <= start);
    lastSeen[run] = start + 1;
    counts[run] += isNew;
    runs[kept] = run;
    kept += isNew;
  }
  return kept;
}

function post(candidate: i32, runs: StaticArray<i32>, start: i32, end: i32): void {
  const list = postings;
  const ends = postingEnds;
  const counter = addressOf(shared, candidate);
  for (let at = start; at < end; at++) {
    const run = runs[at];
    const next = ends[run];
    list[next] = counter;
    ends[run] = next + 1;
  }
}

/** Gives each run room for the postings that have been counted in `postingStarts`. */
function layOutPostings(): void {
  postingEnds = zeros<i32>(runCount + 1);
  let size = 0;
  for (let run = 1; run <= runCount; run++) {
    const count = postingStarts[run];
    postingStarts[run] = size;
    postingEnds[run] = size;
    size += (count + GROUP - 1) & -GROUP;
  }
  postings = zeros<usize>(size);
}

/** Among almost equal msgids nearly all candidates hold a run, and the few that lack it are quicker to visit. */
function negate(run: i32): void {
  const start = postingStarts[run];
  fillShared(0, 0, candidateCount);
  addToPostings(run, 1);
  memory.fill(addressOf(postings, start), 0, (postingEnds[run] - start) * sizeof<usize>());
  let end = start;
  for (let candidate = 0; candidate < candidateCount; candidate++) {
    if (!shared[candidate]) postings[end++] = addressOf(shared, candidate);
  }
  postingEnds[run] = end;
  negated[run] = true;
}

/** Builds the index, after `indexQueries`. */
export function indexCandidates(texts: Texts): void {
  const runs = zeros<i32>(sizeOf(texts, candidateCount));
  const starts = zeros<i32>(candidateCount + 1);
  const lastSeen = zeros<i32>(runCount + 1);
  postingStarts = zeros<i32>(runCount + 1);
  expectLength(longestOf(texts, candidateCount));
  for (let candidate = 0; candidate < candidateCount; candidate++) {
    const place = places[candidate];
    const end = listRuns(texts[place], lengthOf(texts, place), false, runs, starts[candidate]);
    starts[candidate + 1] = countOnce(runs, starts[candidate], end, lastSeen);
  }

  shared = zeros<i32>(candidateCount);
  layOutPostings();
  for (let candidate = 0; candidate < candidateCount; candidate++) {
    post(candidate, runs, starts[candidate], starts[candidate + 1]);
  }

  negated = zeros<bool>(runCount + 1);
  for (let run = 1; run <= runCount; run++) {
    if (postingEnds[run] - postingStarts[run] > candidateCount / 2) negate(run);
  }
}

/** Whether a query has under four characters. */
export function isShort(query: i32): bool {
  return queryStarts[query] === queryStarts[query + 1];
}

export function fillShared(value: i32, from: i32, to: i32): void {
  const values = i32x4.splat(value);
  const end = addressOf(shared, to);
  for (let at = addressOf(shared, from); at < end; at += 64) {
    v128.store(at, values);
    v128.store(at, values, 16);
    v128.store(at, values, 32);
    v128.store(at, values, 48);
  }
}

function add(counter: usize, amount: i32): void {
  store<i32>(counter, load<i32>(counter) + amount);
}

function addToPostings(run: i32, amount: i32): void {
  const end = addressOf(postings, postingEnds[run]);
  for (let at = addressOf(postings, postingStarts[run]); at < end; at += GROUP * sizeof<usize>()) {
    const low = load<u64>(at);
    const high = load<u64>(at, 8);
    add(usize(low), amount);
    add(usize(low >> 32), amount);
    add(usize(high), amount);
    add(usize(high >> 32), amount);
  }
}

/** Sets `shared` for a query and a range of candidates. A run that the query repeats counts each time. */
export function countSharedRuns(query: i32, from: i32, to: i32): void {
  const start = queryStarts[query];
  const end = queryStarts[query + 1];
  let sharedByAll = 0;
  for (let at = start; at < end; at++) {
    repeats[queryRuns[at]]++;
    sharedByAll += i32(negated[queryRuns[at]]);
  }
  fillShared(sharedByAll, from, to);
  for (let at = start; at < end; at++) {
    const run = queryRuns[at];
    if (repeats[run]) addToPostings(run, negated[run] ? -repeats[run] : repeats[run]);
    repeats[run] = 0;
  }
}
