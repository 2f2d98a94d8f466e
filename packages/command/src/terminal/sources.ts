import { readFileSync, statSync } from 'node:fs';
import { readCharset } from '@msgkit/catalog-core';
import { charsetNamed, decodeMarked } from '@msgkit/charsets';

/** A bigger file is not worth reading again to show a line of it. */
const MAX_BYTES = 64 * 2 ** 20;
const HEADER_BYTES = 1 << 16;

/** Only a regular file: a pipe has been drained, and reading it again could block. */
function readAgain(file: string): Buffer | undefined {
  try {
    const stats = statSync(file);
    return stats.isFile() && stats.size <= MAX_BYTES ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

function splitLines(bytes: Buffer): string[] {
  const field = /^(?:msgstr +)? *"Content-Type:[^\\"]*/im.exec(
    bytes.toString('latin1', 0, HEADER_BYTES),
  )?.[0];
  const text = decodeMarked(bytes) ?? charsetNamed(readCharset(field ?? '')).decode(bytes);
  return text.split(text.includes('\n') ? /\r?\n/ : '\r');
}

/** The lines of the files that diagnostics point into, each decoded once. */
export class Sources {
  readonly #inputs: ReadonlyMap<string, Buffer>;
  readonly #lines = new Map<string, readonly string[]>();

  /** `inputs` are the files as they were read. Any other is looked for on disk. */
  constructor(inputs: ReadonlyMap<string, Buffer>) {
    this.#inputs = inputs;
  }

  line(file: string, number: number): string | undefined {
    if (!this.#lines.has(file)) {
      const bytes = this.#inputs.get(file) ?? readAgain(file);
      this.#lines.set(file, bytes ? splitLines(bytes) : []);
    }
    return this.#lines.get(file)?.[number - 1];
  }
}
