import { keyOf, type Message } from '@msgkit/catalog-core';
import type { Unit } from './units.js';

/** Where in the old catalog a new message would stand. */
export interface Place {
  /** Counted from the kept message before it, and from the one after. */
  readonly fromBefore: number;
  readonly fromAfter: number;
  /** The size of the old catalog. Entries beyond it are those of compendia. */
  readonly end: number;
}

/** The place of each message of a template that the old catalog lacks. */
export function placesIn(old: readonly Message[], template: readonly Message[]): Map<Message, Place> {
  const oldPlaces = new Map<string, number>();
  old.forEach((entry, at) => oldPlaces.set(keyOf(entry), at));
  const places = new Map<Message, Place>();
  let run: Message[] = [];
  let before = -1;
  const closeRun = (after: number): void => {
    run.forEach((message, at) =>
      places.set(message, {
        fromBefore: before + 1 + at,
        fromAfter: after - run.length + at,
        end: old.length,
      }),
    );
    run = [];
  };
  for (const message of template) {
    const place = oldPlaces.get(keyOf(message));
    if (place === undefined) run.push(message);
    else if (run.length > 0) closeRun(place);
    before = place ?? before;
  }
  closeRun(old.findLastIndex(({ obsolete }) => !obsolete) + 1);
  return places;
}

/** The share of two texts that lies in their common start and end, which sees the case and punctuation that terms do not. */
function sharedEnds(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  let end = 0;
  while (start + end < shorter && a.charCodeAt(a.length - 1 - end) === b.charCodeAt(b.length - 1 - end))
    end++;
  return (start + end) / Math.max(a.length, b.length);
}

/** What speaks for a unit beyond its words, from 0 to 1. */
export function closeness(query: Message, { source, entry, place }: Unit, wanted: Place | undefined): number {
  const file = query.references[0]?.file;
  const isOwn = wanted !== undefined && place < wanted.end;
  const distance = isOwn
    ? Math.min(Math.abs(place - wanted.fromBefore), Math.abs(place - wanted.fromAfter))
    : Infinity;
  return (
    0.35 * Number(source.msgctxt === query.msgctxt) +
    0.2 * Number(entry.references.some((reference) => reference.file === file)) +
    0.15 / (1 + distance) +
    0.15 * Number((source.msgidPlural === undefined) === (query.msgidPlural === undefined)) +
    0.12 * sharedEnds(source.msgid, query.msgid) +
    0.03 * Number(isOwn && !entry.obsolete)
  );
}
