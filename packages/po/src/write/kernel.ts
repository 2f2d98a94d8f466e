// The writer's WebAssembly kernel, whose source is in assembly/writer/. Unlike JavaScript it needs no warming up.
import { instantiateKernel, type KernelMemory, type KernelNumber } from '@msgkit/catalog-core';
import { copyUnits, unitsToString } from '@msgkit/charsets';
import { BREAK_CLASSES, pairAllowsBreak } from '../wrap/break-classes.js';
import { UNICODE_METRICS, type Metrics } from '../wrap/characters.js';
import { FIELDS, MAX_MARKS, MAX_UNITS } from './kernel-layout.js';
import { KERNEL_JSON } from './kernel.generated.js';

/** The exports of assembly/writer/index.ts. */
interface Exports {
  readonly memory: KernelMemory;
  readonly text: KernelNumber;
  readonly marks: KernelNumber;
  readonly page: KernelNumber;
  readonly pageEnd: KernelNumber;
  readonly bytes: KernelNumber;
  forgetCharacters(maxWidth: number): void;
  setPage(textLength: number, markCount: number, width: number, indent: boolean): number;
}

/** What the kernel needs to know of the page that it sets. */
export interface Job {
  readonly metrics: Metrics;
  readonly width: number;
  readonly indent: boolean;
  isInsideDirective(mark: number, offset: number): boolean;
}

let job: Job = { metrics: UNICODE_METRICS, width: 0, indent: false, isInsideDirective: () => false };

function instantiate(): Exports | undefined {
  const host = {
    ...Object.fromEntries(BREAK_CLASSES.map((name, number) => [name, number])),
    findWidth: (codePoint: number) => job.metrics.width(codePoint),
    findClass: (codePoint: number) => BREAK_CLASSES.indexOf(job.metrics.breakClass(codePoint)),
    judgePair: (before: number, after: number, spaceBetween: number) =>
      pairAllowsBreak(BREAK_CLASSES[before]!, BREAK_CLASSES[after]!, spaceBetween !== 0),
    isInsideDirective: (mark: number, offset: number) => job.isInsideDirective(mark, offset),
  };
  return instantiateKernel<Exports>(KERNEL_JSON, { host });
}

export class Kernel {
  /** Where to put the marks of the next page. */
  readonly marks: Int32Array;
  readonly #exports: Exports;
  readonly #memory: Uint8Array;

  constructor(exports: Exports) {
    this.#exports = exports;
    this.#memory = new Uint8Array(exports.memory.buffer);
    this.marks = new Int32Array(exports.memory.buffer, exports.marks.value, FIELDS * MAX_MARKS);
  }

  /** A view of the finished page in UTF-8, or nothing if it is too large or holds half of a surrogate pair. */
  set(text: string, markCount: number, next: Job): Uint8Array | undefined {
    if (text.length > MAX_UNITS || markCount > MAX_MARKS) return undefined;
    const exports = this.#exports;
    if (next.metrics !== job.metrics) exports.forgetCharacters(next.metrics.maxWidth);
    job = next;
    copyUnits(text, new Uint16Array(this.#memory.buffer, exports.text.value, text.length));
    const end = exports.setPage(text.length, markCount, job.width, job.indent);
    return end === 0 ? undefined : this.#memory.subarray(exports.bytes.value, end);
  }

  /** The last finished page as text. */
  get text(): string {
    const { page, pageEnd } = this.#exports;
    return unitsToString(new Uint16Array(this.#memory.buffer, page.value, (pageEnd.value - page.value) / 2));
  }
}

let kernel: Kernel | undefined;

/** The kernel, or nothing where WebAssembly cannot run. */
export function loadKernel(): Kernel | undefined {
  const exports = kernel ? undefined : instantiate();
  return (kernel ??= exports && new Kernel(exports));
}
