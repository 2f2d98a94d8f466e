// The quick way through a file: a WebAssembly kernel, whose source is in assembly/reader/. Unlike JavaScript it needs no
// warming up. It takes only well-formed UTF-8, and leaves any file with a fault or a rarity to the parser.
import { instantiateKernel, type KernelMemory, type KernelNumber, type Message } from '@msgkit/catalog-core';
import { isValidUtf8, UTF8 } from '@msgkit/charsets';
import { WINDOW_BYTES } from './kernel-layout.js';
import { KERNEL_JSON } from './kernel.generated.js';
import type { ParseOptions } from './options.js';
import { MessageBuilder } from './records.js';

/** The exports of assembly/reader/index.ts. */
interface Kernel {
  readonly memory: KernelMemory;
  readonly input: KernelNumber;
  readonly records: KernelNumber;
  readonly recordsEnd: KernelNumber;
  readonly sourcesStart: KernelNumber;
  readonly sourcesEnd: KernelNumber;
  readonly translationsStart: KernelNumber;
  readonly translationsEnd: KernelNumber;
  readonly nextLine: KernelNumber;
  readonly distinct: KernelNumber;
  forgetKeys(fileBytes: number): void;
  read(length: number, isLast: boolean, firstLine: number, keepsSourceComments: boolean): number;
}

export interface KernelReading {
  readonly messages: readonly Message[];
  /** Whether no two messages can have the same key. */
  readonly distinct: boolean;
}

/** A progress handler may read another file, which then gets a kernel of its own. */
let idleKernel: Kernel | undefined;

function readWindows(
  kernel: Kernel,
  bytes: Uint8Array,
  { file, sourceComments = true, onProgress }: ParseOptions,
  windowBytes: number,
): KernelReading | undefined {
  const memory = new Uint8Array(kernel.memory.buffer);
  const textsBetween = (start: KernelNumber, end: KernelNumber): string[] =>
    UTF8.decode(memory.subarray(start.value, end.value)).split('\0');
  const builder = new MessageBuilder(file, sourceComments);
  kernel.forgetKeys(bytes.length);

  for (let done = 0, line = 1; done < bytes.length;) {
    const window = bytes.subarray(done, done + windowBytes);
    memory.set(window, kernel.input.value);
    const length = kernel.read(window.length, done + window.length === bytes.length, line, sourceComments);
    if (length === 0) return undefined;
    done += length;
    line = kernel.nextLine.value;
    const start = kernel.records.value;
    builder.add(
      new Int32Array(memory.buffer, start, (kernel.recordsEnd.value - start) / Int32Array.BYTES_PER_ELEMENT),
      textsBetween(kernel.sourcesStart, kernel.sourcesEnd),
      textsBetween(kernel.translationsStart, kernel.translationsEnd),
    );
    onProgress?.(done, bytes.length);
  }
  return { messages: builder.messages, distinct: kernel.distinct.value !== 0 };
}

/** The messages of a file, or nothing if the parser must read it. Tests choose a smaller window. */
export function readWithKernel(
  bytes: Uint8Array,
  options: ParseOptions,
  windowBytes = WINDOW_BYTES,
): KernelReading | undefined {
  const kernel = isValidUtf8(bytes) ? (idleKernel ?? instantiateKernel<Kernel>(KERNEL_JSON)) : undefined;
  if (!kernel) return undefined;
  idleKernel = undefined;
  try {
    return readWindows(kernel, bytes, options, windowBytes);
  } finally {
    idleKernel = kernel;
  }
}
