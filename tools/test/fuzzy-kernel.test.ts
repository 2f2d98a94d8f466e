import { expect, it } from 'vitest';
import { KERNEL_JSON } from '../../packages/fuzzy/src/gnu/kernel.generated.js';
import { compileKernel } from '../generate/fuzzy-kernel/compile.js';

it('the stored fuzzy-matching kernel is what its source compiles to', async () => {
  const isCurrent = JSON.stringify([...(await compileKernel())]) === KERNEL_JSON;
  expect(isCurrent, 'run tools/generate/fuzzy-kernel.ts').toBe(true);
});
