import type { Message } from '@msgkit/catalog-core';
import type { DiffResult, MessageChange } from '../diff/diff.js';

function describeVersion({
  origin,
  msgidPlural,
  msgstr,
  fuzzy,
  flags,
  comments,
  extractedComments,
}: Message): object {
  return { line: origin?.line, msgidPlural, msgstr, fuzzy, flags, comments, extractedComments };
}

function describeChange({ kind, old, new: now }: MessageChange): object {
  const { domain, msgctxt, msgid } = now ?? old ?? {};
  return { kind, domain, msgctxt, msgid, old: old && describeVersion(old), new: now && describeVersion(now) };
}

/** A diff as JSON: the counts, and the changes too unless `statsOnly`. */
export function printJson({ changes, stats }: DiffResult, statsOnly: boolean): string {
  return `${JSON.stringify({ changes: statsOnly ? undefined : changes.map(describeChange), stats }, undefined, 2)}\n`;
}
