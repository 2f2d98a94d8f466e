/** The part of the standard API that we use, which TypeScript declares only together with the DOM. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: unknown };
};

export interface KernelMemory {
  readonly buffer: ArrayBuffer;
}

/** A variable that a kernel exports. */
export interface KernelNumber {
  readonly value: number;
}

/** Modules are kept, so that the engine optimizes each only once. */
const modules = new Map<string, object>();

/** Known after the first try. One that fails for want of memory costs several garbage collections, so it is the last. */
let canRun: boolean | undefined;

/**
 * The exports of a new instance of a kernel, or nothing where WebAssembly cannot run. Its bytes come as JSON, which is
 * quicker to load than an array literal or Node's `atob`.
 */
export function instantiateKernel<Exports>(json: string, imports: object = {}): Exports | undefined {
  // A kernel's memory is little-endian, and typed arrays see it in the machine's order.
  if (canRun === false || new Uint8Array(Uint16Array.of(1).buffer)[0] === 0) return undefined;
  try {
    const module = modules.get(json) ?? new WebAssembly.Module(new Uint8Array(JSON.parse(json) as number[]));
    modules.set(json, module);
    const { exports } = new WebAssembly.Instance(module, imports);
    canRun = true;
    return exports as Exports;
  } catch {
    // `node --jitless`, a content security policy or a limit on the address space: each throws something else.
    canRun ??= false;
    return undefined;
  }
}
