// An inverted index from runs to the candidates that hold them, which counts the runs that a query shares with every
// candidate at once (ScanCount: Li, Lu and Lu, "Efficient merging and filtering algorithms for approximate string
// searches", ICDE 2008).

import { candidateCount, places } from './candidates';
import { accumulate, addressOf, unset, zeros } from './memory';
import { createRuns, listRuns, runCount } from './runs';
import { sizeOf, Texts } from './texts';

/** For each candidate, how many of the current query's runs it holds. */
export let shared = unset<i32>();

/** The runs of all queries, and where those of each query start. */
let queryRuns = unset<i32>();
let queryStarts = unset<i32>();
/** The candidates that hold each run, in order, and where those of each run start and end. */
let postings = unset<i32>();
let postingStarts = unset<i32>();
let postingEnds = unset<i32>();
/** Whether the postings of a run list the candidates that lack it instead. */
let negated = unset<bool>();
/** How often each run occurs in the current query. Zero between queries. */
let repeats = unset<i32>();

export function indexQueries(texts: Texts, count: i32, utf8: bool): void {
  createRuns(sizeOf(texts, count), utf8);
  queryRuns = zeros<i32>(sizeOf(texts, count));
  queryStarts = zeros<i32>(count + 1);
  for (let query = 0; query < count; query++) {
    queryStarts[query + 1] = listRuns(texts[query], true, queryRuns, queryStarts[query]);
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
  const ends = postingEnds;
  for (let at = start; at < end; at++) {
    const run = runs[at];
    const next = ends[run];
    postings[next] = candidate;
    ends[run] = next + 1;
  }
}

/** Among almost equal msgids nearly all candidates hold a run, and the few that lack it are quicker to visit. */
function negate(run: i32): void {
  const start = postingStarts[run];
  memory.fill(addressOf(shared, 0), 0, candidateCount * sizeof<i32>());
  for (let at = start; at < postingEnds[run]; at++) shared[postings[at]] = 1;
  let end = start;
  for (let candidate = 0; candidate < candidateCount; candidate++) {
    if (!shared[candidate]) postings[end++] = candidate;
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
  for (let candidate = 0; candidate < candidateCount; candidate++) {
    const start = starts[candidate];
    const end = listRuns(texts[places[candidate]], false, runs, start);
    starts[candidate + 1] = countOnce(runs, start, end, lastSeen);
  }

  postings = zeros<i32>(accumulate(postingStarts, runCount + 1));
  postingEnds = zeros<i32>(runCount + 1);
  memory.copy(addressOf(postingEnds, 0), addressOf(postingStarts, 0), (runCount + 1) * sizeof<i32>());
  for (let candidate = 0; candidate < candidateCount; candidate++) {
    post(candidate, runs, starts[candidate], starts[candidate + 1]);
  }

  shared = zeros<i32>(candidateCount);
  negated = zeros<bool>(runCount + 1);
  for (let run = 1; run <= runCount; run++) {
    if (postingEnds[run] - postingStarts[run] > candidateCount / 2) negate(run);
  }
}

/** Whether a query has under four characters. */
export function isShort(query: i32): bool {
  return queryStarts[query] === queryStarts[query + 1];
}

export function fillShared(value: i32): void {
  const end = addressOf(shared, candidateCount);
  for (let at = addressOf(shared, 0); at < end; at += 16) v128.store(at, i32x4.splat(value));
}

function addToPostings(run: i32, amount: i32): void {
  const counts = shared;
  const end = addressOf(postings, postingEnds[run]);
  for (let at = addressOf(postings, postingStarts[run]); at < end; at += sizeof<i32>()) {
    counts[load<i32>(at)] += amount;
  }
}

/** Sets `shared` for a query. A run that the query repeats counts each time. */
export function countSharedRuns(query: i32): void {
  const start = queryStarts[query];
  const end = queryStarts[query + 1];
  let sharedByAll = 0;
  for (let at = start; at < end; at++) {
    repeats[queryRuns[at]]++;
    sharedByAll += i32(negated[queryRuns[at]]);
  }
  fillShared(sharedByAll);
  for (let at = start; at < end; at++) {
    const run = queryRuns[at];
    if (repeats[run]) addToPostings(run, negated[run] ? -repeats[run] : repeats[run]);
    repeats[run] = 0;
  }
}
