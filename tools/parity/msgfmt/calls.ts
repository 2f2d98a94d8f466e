import { readFileSync } from 'node:fs';
import { runGnu, type ParityCase } from '#testing';

export function compiling(args: readonly string[], extra: Partial<ParityCase> = {}): ParityCase {
  return { command: 'msgfmt', args, stderr: /\d+ translated message/, ...extra };
}

/** A call on a corpus file. GNU writes its output even after a failed check and we do not, so that counts apart. */
export function compilingFile(args: readonly string[], file: string): ParityCase {
  const isMarked = readFileSync(file, 'utf8').startsWith('\ufeff');
  const call = compiling([...args, file], {
    deliberate: isMarked ? 'GNU refuses a byte-order mark' : undefined,
  });
  if (!args.includes('-f') || runGnu('msgfmt', ['-f', '-o', '/dev/null', file]).status === 0) return call;
  return { ...call, deliberate: 'GNU writes output after a failed check' };
}

/** A catalog of numbered messages, each made by `entry`. */
export function numberedCatalog(count: number, entry: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => `${entry(index)}\n`).join('\n');
}
