import {
  decodeFlags,
  encodeFlags,
  groupBy,
  sameReferences,
  type Message,
  type Reference,
} from '@msgkit/catalog-core';
import { mergeLines, mergeMaps } from './lists.js';
import { changedSide, mapVersions, pick, type Side, type Versions } from './versions.js';

type Annotations = Pick<Message, 'comments' | 'extractedComments' | 'references' | 'flags'>;

/** What a flag is about. `c-format` and `no-c-format` exclude each other, and so do two ranges. */
function flagSubject(flag: string): string {
  return flag.replace(/^(?:no|possible|impossible)-|:.*/g, '');
}

function byFile(references: readonly Reference[]): Map<string, Reference[]> {
  return groupBy(references, ({ file }) => file);
}

/** Line numbers from two versions of one source file cannot both be right, so each file's come from one side. */
function mergeReferences(references: Versions<readonly Reference[]>, newer: Side): readonly Reference[] {
  const side = changedSide(references, sameReferences);
  if (side) return references[side];
  return mergeMaps(mapVersions(references, byFile), (file) => {
    const same = (a: Reference[] = [], b: Reference[] = []): boolean => sameReferences(a, b);
    // One side took the message out of this file, and the other merely saw its lines move.
    return file.base && !(file.ours && file.theirs) ? undefined : pick(file, newer, same);
  }).flat();
}

/** Merges comments, references and flags item by item. Where they exclude each other, the `newer` template decides. */
export function mergeAnnotations(entry: Versions<Message | undefined>, newer: Side): Annotations {
  const lines = (field: Exclude<keyof Annotations, 'references'>): Versions<readonly string[]> =>
    mapVersions(entry, (message) => message?.[field] ?? []);
  return {
    comments: mergeLines(lines('comments')),
    extractedComments: mergeLines(lines('extractedComments')),
    references: mergeReferences(
      mapVersions(entry, (message) => message?.references ?? []),
      newer,
    ),
    flags: encodeFlags(decodeFlags(mergeLines(lines('flags'), flagSubject, newer))),
  };
}
