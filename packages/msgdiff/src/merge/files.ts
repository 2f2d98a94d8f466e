import { CatalogError, hasErrors } from '@msgkit/catalog-core';
import { readPo } from '@msgkit/po';
import { sameBytes } from '../equality.js';
import { reprint } from '../lines/reprint.js';
import { fullKey, SourceText } from '../lines/source-text.js';
import { mergeCatalogs, summarize, type ThreeWayResult } from './merge.js';
import { changedSide, mapVersions, type Side, type Versions } from './versions.js';

/** The bytes of a PO file, and its name in diagnostics. */
export interface PoFile {
  readonly file: string;
  readonly bytes: Uint8Array;
}

export interface FileMergeResult extends Omit<ThreeWayResult, 'catalog'> {
  /** With LF line ends, unless they are those of one side. */
  readonly bytes: Uint8Array;
  /** The side whose file is the result, byte for byte, because the other did not change. */
  readonly takenFrom?: Side;
}

/**
 * Merges three PO files as `mergeThreeWay` does, and keeps the lines of ours that need no change. Diagnostics point into
 * the result, under the name `file`. Throws a `CatalogError` if any of the three is broken.
 */
export function mergePoFiles(files: Versions<PoFile>, file: string): FileMergeResult {
  const read = mapVersions(files, ({ bytes, file }) => readPo(bytes, { file }));
  const problems = [read.base, read.ours, read.theirs].flatMap(({ diagnostics }) => diagnostics);
  if (hasErrors(problems)) throw new CatalogError(problems.filter(({ severity }) => severity === 'error'));

  const takenFrom = changedSide(
    mapVersions(files, ({ bytes }) => bytes),
    sameBytes,
  );
  if (takenFrom) return { bytes: files[takenFrom].bytes, takenFrom, ...summarize([]) };

  const { catalog, findings } = mergeCatalogs(mapVersions(read, (result) => result.catalog));
  const sourceOf = (side: Side): SourceText => new SourceText(files[side].bytes, read[side].catalog);
  const bytes = reprint(catalog, sourceOf('ours'), sourceOf('theirs'));
  const written = findings.length > 0 ? readPo(bytes).catalog.messages : [];
  const lines = new Map(written.map((message) => [fullKey(message), message.origin?.line]));
  return { bytes, ...summarize(findings, (subject) => ({ file, line: lines.get(fullKey(subject)) })) };
}
