// Compiles the fuzzy-matching kernel and stores it as a module, so that building msgkit needs no compiler for it.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolder } from '../workspace.js';
import { compileKernel } from './fuzzy-kernel/compile.js';

const base64 = Buffer.from(await compileKernel()).toString('base64');
writeFileSync(
  join(packageFolder('fuzzy'), 'src/gnu/kernel.generated.ts'),
  `// Made by tools/generate/fuzzy-kernel.ts from packages/fuzzy/assembly.

export const KERNEL_BASE64: string =
  '${base64}';
`,
);
