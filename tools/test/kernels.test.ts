import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { generateModule } from '../generate/kernels/compile.js';
import { KERNELS } from '../generate/kernels/list.js';
import { packageFolder } from '../workspace.js';

it.each(KERNELS)(
  'has the kernel that $folder compiles to',
  { timeout: 120_000 },
  async ({ folder, module }) => {
    const isCurrent = (await generateModule(folder)) === readFileSync(packageFolder(module), 'utf8');
    expect(isCurrent, 'run tools/generate/kernels.ts').toBe(true);
  },
);
