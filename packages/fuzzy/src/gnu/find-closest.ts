import { isTranslated, type Message, type Source } from '@msgkit/catalog-core';
import { UTF8, type Charset } from '@msgkit/charsets';

export interface ClosestOptions {
  /** All entries of the old file, in file order. */
  readonly candidates: readonly Message[];
  /** All entries of the compendia, in order. */
  readonly compendium?: readonly Message[] | undefined;
  /** The charset whose bytes are compared. The default is UTF-8. */
  readonly charset?: Charset | undefined;
  /** Told how many queries are done. */
  readonly onProgress?: ((done: number) => void) | undefined;
}

function commonLength(a: Uint8Array, b: Uint8Array): number {
  const row = new Int32Array(b.length + 1);
  for (const byte of a) {
    for (let j = 0, diagonal = 0; j < b.length; j++) {
      const above = row[j + 1]!;
      row[j + 1] = byte === b[j] ? diagonal + 1 : Math.max(above, row[j]!);
      diagonal = above;
    }
  }
  return row[b.length]!;
}

function runsOf(text: string): string[] {
  const characters = [...text];
  return characters.slice(3).map((_, at) => characters.slice(at, at + 4).join(''));
}

/** For each query, the message whose translation GNU msgmerge would propose. */
export function findClosest(queries: readonly Source[], options: ClosestOptions): (Message | undefined)[] {
  const encode = (text: string): Uint8Array => options.charset?.encode(text) ?? UTF8.encode(text)!;
  const entries = [...options.candidates, ...(options.compendium ?? [])]
    .filter(isTranslated)
    .map((message) => ({ message, bytes: encode(message.msgid), runs: new Set(runsOf(message.msgid)) }));
  return queries.map((query, done) => {
    options.onProgress?.(done);
    const bytes = encode(query.msgid);
    const runs = runsOf(query.msgid);
    const ranking = entries
      .map((entry) => ({ entry, shared: runs.filter((run) => entry.runs.has(run)).length }))
      .filter(({ shared }) => shared > 0 || runs.length === 0)
      .sort((a, b) => b.shared - a.shared);
    let best: Message | undefined;
    let bestScore = 0.6;
    for (const { entry } of ranking) {
      const total = bytes.length + entry.bytes.length;
      if ((2 * Math.min(bytes.length, entry.bytes.length)) / total + 0.00001 < bestScore) continue;
      const { msgctxt } = entry.message;
      const bonus = msgctxt === undefined || msgctxt === query.msgctxt ? 0.00001 : 0;
      const score = (2 * commonLength(bytes, entry.bytes)) / total + bonus;
      if (score > bestScore) [best, bestScore] = [entry.message, score];
    }
    return best;
  });
}
