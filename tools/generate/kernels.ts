// Compiles the WebAssembly kernels and stores each as a module, so that building msgkit needs no compiler for them.

import { writeFileSync } from 'node:fs';
import { packageFolder } from '../workspace.js';
import { generateModule } from './kernels/compile.js';
import { KERNELS } from './kernels/list.js';

for (const { folder, module } of KERNELS) writeFileSync(packageFolder(module), await generateModule(folder));
