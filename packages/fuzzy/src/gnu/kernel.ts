// The JavaScript side of the WebAssembly kernel, whose source is in the package's assembly/ folder.

import {
  fail,
  instantiateKernel,
  type KernelMemory,
  type KernelNumber,
  type Source,
} from '@msgkit/catalog-core';
import { UTF8, type Charset } from '@msgkit/charsets';
import { KERNEL_JSON } from './kernel.generated.js';
import { bytesOf, comparedText, CONTEXT_BONUS, hasCharacters, type Search, type Task } from './rules.js';

/** The exports of assembly/index.ts. */
interface Kernel {
  readonly memory: KernelMemory;
  readonly bestScore: KernelNumber;
  readonly outOfMemory: KernelNumber;
  allocate(count: number, size: number): number;
  setContexts(address: number, bonus: number): void;
  loadQueries(count: number, bytes: number, characters: number, utf8: boolean): void;
  loadCandidates(count: number, bytes: number, characters: number, limit: number): void;
  findBest(query: number, context: number, floor: number): number;
}

const NO_CONTEXT = 0;

/** Returns the address of the copy. The memory after it is zero, which ends the last of a list of texts. */
function copyIn(kernel: Kernel, bytes: Uint8Array): number {
  const address = kernel.allocate(bytes.length, 1) >>> 0;
  new Uint8Array(kernel.memory.buffer).set(bytes, address);
  return address;
}

/** Encodes all msgids in one call, which is many times as fast as one call for each. */
function copyTexts(
  kernel: Kernel,
  sources: readonly Source[],
  charset: Charset,
): [bytes: number, characters: number] {
  const joined = sources.map(comparedText).join('\0');
  const bytes = copyIn(kernel, bytesOf(joined, charset));
  const isLegacyMultibyte = charset.name !== UTF8.name && hasCharacters(charset);
  return [bytes, isLegacyMultibyte ? copyIn(kernel, UTF8.encode(joined)) : bytes];
}

/** Gives the kernel a number for the context of each candidate, and returns these numbers. */
function copyContexts(kernel: Kernel, candidates: readonly Source[]): Map<string | undefined, number> {
  const numbers = new Map<string | undefined, number>([[undefined, NO_CONTEXT]]);
  const address = kernel.allocate(candidates.length, Int32Array.BYTES_PER_ELEMENT) >>> 0;
  const contexts = new DataView(kernel.memory.buffer, address);
  candidates.forEach(({ msgctxt }, index) => {
    if (msgctxt === undefined) return;
    if (!numbers.has(msgctxt)) numbers.set(msgctxt, numbers.size);
    contexts.setInt32(index * Int32Array.BYTES_PER_ELEMENT, numbers.get(msgctxt)!, true);
  });
  kernel.setContexts(address, CONTEXT_BONUS);
  return numbers;
}

function load(kernel: Kernel, { queries, candidates, charset, limit }: Task): Search {
  const contexts = copyContexts(kernel, candidates);
  kernel.loadQueries(queries.length, ...copyTexts(kernel, queries, charset), hasCharacters(charset));
  kernel.loadCandidates(candidates.length, ...copyTexts(kernel, candidates, charset), limit);
  return (query, floor) => {
    const candidate = kernel.findBest(query, contexts.get(queries[query]!.msgctxt) ?? NO_CONTEXT, floor);
    return candidate < 0 ? undefined : { candidate, score: kernel.bestScore.value };
  };
}

/** The tuned search, or nothing where WebAssembly cannot run. */
export function kernelSearch(task: Task): Search | undefined {
  const kernel = instantiateKernel<Kernel>(KERNEL_JSON);
  try {
    return kernel && load(kernel, task);
  } catch (error) {
    if (!kernel?.outOfMemory.value) throw error;
    return fail('too-large-to-match', 'there is not enough memory to search these msgids for fuzzy matches', {
      fix: 'split the catalog, or turn fuzzy matching off',
    });
  }
}
