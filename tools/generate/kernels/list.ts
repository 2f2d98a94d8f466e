/** A WebAssembly kernel, with its paths from the folder of all packages. */
export interface KernelSource {
  readonly folder: string;
  readonly module: string;
}

export const KERNELS: readonly KernelSource[] = [
  { folder: 'fuzzy/assembly', module: 'fuzzy/src/gnu/kernel.generated.ts' },
  { folder: 'mo/assembly', module: 'mo/src/kernel.generated.ts' },
  { folder: 'po/assembly/reader', module: 'po/src/read/kernel.generated.ts' },
  { folder: 'po/assembly/writer', module: 'po/src/write/kernel.generated.ts' },
];
