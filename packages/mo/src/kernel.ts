// The JavaScript side of the WebAssembly kernel, whose source is in the package's assembly/ folder.
import { instantiateKernel, type KernelMemory, type KernelNumber } from '@msgkit/catalog-core';
import type { Arrangement, Strings } from './arrange.js';
import { KERNEL_JSON } from './kernel.generated.js';

/** The exports of assembly/index.ts. */
interface Kernel {
  readonly memory: KernelMemory;
  readonly unsorted: KernelNumber;
  readonly formCounts: KernelNumber;
  readonly bytes: KernelNumber;
  readonly starts: KernelNumber;
  readonly hashTable: KernelNumber;
  reserve(length: number, count: number, hashSize: number): number;
  arrange(count: number, hashSize: number): void;
}

/** The memory for this many bytes of strings stays below 2 GB, so that JavaScript sees no address as negative. */
const MAX_BYTES = 2 ** 26;

/** What `arrangePlainly` gives, or nothing where the kernel cannot run. */
export function arrangeWithKernel({ bytes, formCounts }: Strings, hashSize: number): Arrangement | undefined {
  const count = formCounts.length / 2;
  const kernel = bytes.length <= MAX_BYTES ? instantiateKernel<Kernel>(KERNEL_JSON) : undefined;
  if (!kernel?.reserve(bytes.length, count, hashSize)) return undefined;
  const { buffer } = kernel.memory;
  new Uint8Array(buffer, kernel.unsorted.value).set(bytes);
  new Uint32Array(buffer, kernel.formCounts.value).set(formCounts);
  kernel.arrange(count, hashSize);
  const starts = new Uint32Array(buffer, kernel.starts.value, 2 * count + 1);
  return {
    bytes: new Uint8Array(buffer, kernel.bytes.value, starts.at(-1)),
    starts,
    hashTable: new Uint32Array(buffer, kernel.hashTable.value, hashSize),
  };
}
