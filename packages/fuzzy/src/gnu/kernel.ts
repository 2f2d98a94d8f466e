// The JavaScript side of the WebAssembly kernel, whose source is in the package's assembly/ folder.

import type { Source } from '@msgkit/catalog-core';
import { UTF8, type Charset } from '@msgkit/charsets';
import { KERNEL_BASE64 } from './kernel.generated.js';
import { bytesOf, comparedText, CONTEXT_BONUS, hasCharacters, type Search, type Task } from './rules.js';

/** The exports of assembly/index.ts. */
interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly bestScore: { readonly value: number };
  allocate(count: number, size: number): number;
  setContexts(address: number, bonus: number): void;
  loadQueries(count: number, bytes: number, characters: number, utf8: boolean): void;
  loadCandidates(count: number, bytes: number, characters: number, limit: number): void;
  findBest(query: number, context: number, floor: number): number;
}

/** The part of the standard API that we use, which TypeScript declares only together with the DOM. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Kernel };
};

let compiled: object | undefined;

function decodeBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

function instantiate(): Kernel | undefined {
  try {
    compiled ??= new WebAssembly.Module(decodeBase64(KERNEL_BASE64));
    return new WebAssembly.Instance(compiled).exports;
  } catch {
    return undefined;
  }
}

function copyIn(kernel: Kernel, bytes: Uint8Array): number {
  const address = kernel.allocate(bytes.length, 1) >>> 0;
  new Uint8Array(kernel.memory.buffer).set(bytes, address);
  return address;
}

function copyTexts(kernel: Kernel, sources: readonly Source[], charset: Charset): [number, number] {
  const joined = sources.map(comparedText).join('\0');
  const bytes = copyIn(kernel, bytesOf(joined, charset));
  return [bytes, charset === UTF8 || !hasCharacters(charset) ? bytes : copyIn(kernel, UTF8.encode(joined))];
}

export function kernelSearch({ queries, candidates, charset, limit }: Task): Search | undefined {
  const kernel = instantiate();
  if (!kernel) return undefined;
  const numbers = new Map<string | undefined, number>();
  const contexts = new Int32Array(candidates.length);
  candidates.forEach(({ msgctxt }, index) => {
    if (msgctxt === undefined) return;
    if (!numbers.has(msgctxt)) numbers.set(msgctxt, numbers.size + 1);
    contexts[index] = numbers.get(msgctxt)!;
  });
  kernel.setContexts(copyIn(kernel, new Uint8Array(contexts.buffer)), CONTEXT_BONUS);
  kernel.loadQueries(queries.length, ...copyTexts(kernel, queries, charset), hasCharacters(charset));
  kernel.loadCandidates(candidates.length, ...copyTexts(kernel, candidates, charset), limit);
  return (query, floor) => {
    const candidate = kernel.findBest(query, numbers.get(queries[query]!.msgctxt) ?? 0, floor);
    return candidate < 0 ? undefined : { candidate, score: kernel.bestScore.value };
  };
}
