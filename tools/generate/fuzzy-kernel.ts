// Compiles the fuzzy-matching kernel and stores it as a module, so that building msgkit needs no compiler for it.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolder } from '../workspace.js';
import { compileKernel } from './fuzzy-kernel/compile.js';

writeFileSync(
  join(packageFolder('fuzzy'), 'src/gnu/kernel.generated.ts'),
  `// Made by tools/generate/fuzzy-kernel.ts from packages/fuzzy/assembly.

/** The bytes of the WebAssembly module as JSON, which is quicker to load than an array literal or Node's \`atob\`. */
export const KERNEL_JSON: string =
  '${JSON.stringify([...(await compileKernel())])}';
`,
);
