import { isTranslated, type Message, type Source } from '@msgkit/catalog-core';
import { UTF8, type Charset } from '@msgkit/charsets';
import { kernelSearch } from './kernel.js';
import { portableSearch } from './portable.js';
import { referenceSearch } from './reference.js';
import { THRESHOLD, type Search, type Task } from './rules.js';

export interface ClosestOptions {
  /** All entries of the old file, in file order: the header, untranslated and obsolete entries too. */
  readonly candidates: readonly Message[];
  /** All entries of the compendia, in order. Their number decides how deep they are searched. */
  readonly compendium?: readonly Message[] | undefined;
  /**
   * The charset in which GNU would hold the msgids, since it compares their bytes. The default is UTF-8. It
   * must have every character in them, except that ASCII stands for catalogs without a charset that GNU knows:
   * their text is taken as UTF-8, and each byte of it as a character.
   */
  readonly charset?: Charset | undefined;
  /** Called after each query with the number that are done. */
  readonly onProgress?: ((done: number) => void) | undefined;
}

const MIN_COMPENDIUM_DEPTH = 10;

/** Up to this product of the lengths of all queries and all candidates, the kernel would take longer just to start. */
const SMALL_TASK = 100_000;

function totalLength(sources: readonly Source[]): number {
  let length = 0;
  for (let i = 0; i < sources.length && length <= SMALL_TASK; i++) length += sources[i]!.msgid.length + 1;
  return length;
}

function fastestSearch(task: Task): Search {
  const isSmall = totalLength(task.queries) * totalLength(task.candidates) <= SMALL_TASK;
  return isSmall ? referenceSearch(task) : (kernelSearch(task) ?? portableSearch(task));
}

/** `findClosest` with a given implementation of the search. */
export function findClosestWith(
  createSearch: (task: Task) => Search,
  queries: readonly Source[],
  { candidates, compendium = [], charset = UTF8, onProgress }: ClosestOptions,
): (Message | undefined)[] {
  if (queries.length === 0) return [];
  const own = candidates.filter(isTranslated);
  const foreign = compendium.filter(isTranslated);
  const prepare = (pool: readonly Message[], limit: number): Search | undefined =>
    pool.length > 0 ? createSearch({ queries, candidates: pool, charset, limit }) : undefined;
  const searchOwn = prepare(own, own.length);
  const searchForeign = prepare(
    foreign,
    Math.max(MIN_COMPENDIUM_DEPTH, Math.floor(Math.sqrt(compendium.length))),
  );

  return queries.map((_, query) => {
    const match = searchOwn?.(query, THRESHOLD);
    const better = searchForeign?.(query, match?.score ?? THRESHOLD);
    onProgress?.(query + 1);
    return better ? foreign[better.candidate] : match && own[match.candidate];
  });
}

/** For each query, the message whose translation GNU msgmerge would propose as a fuzzy match, if there is one. */
export function findClosest(queries: readonly Source[], options: ClosestOptions): (Message | undefined)[] {
  return findClosestWith(fastestSearch, queries, options);
}
