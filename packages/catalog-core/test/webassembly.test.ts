import { afterEach, expect, it, vi } from 'vitest';

const EMPTY_MODULE = '[0,97,115,109,1,0,0,0]';

/** A new copy of the function, which has tried nothing yet, and a spy on what it tries. */
async function freshStart() {
  vi.resetModules();
  const { instantiateKernel } = await import('../src/webassembly.js');
  return { instantiateKernel, Instance: vi.spyOn(WebAssembly, 'Instance').mockImplementation(succeed) };
}

function succeed() {
  return { exports: {} };
}

function outOfMemory() {
  throw new RangeError('Out of memory');
}

afterEach(() => vi.restoreAllMocks());

it('tries only once where WebAssembly cannot run', async () => {
  const { instantiateKernel, Instance } = await freshStart();
  Instance.mockImplementation(outOfMemory);
  expect([instantiateKernel(EMPTY_MODULE), instantiateKernel(EMPTY_MODULE)]).toEqual([undefined, undefined]);
  expect(Instance).toHaveBeenCalledTimes(1);
});

it('tries again after a failure where it has run before', async () => {
  const { instantiateKernel, Instance } = await freshStart();
  expect(instantiateKernel(EMPTY_MODULE)).toBeDefined();
  Instance.mockImplementationOnce(outOfMemory);
  expect(instantiateKernel(EMPTY_MODULE)).toBeUndefined();
  expect(instantiateKernel(EMPTY_MODULE)).toBeDefined();
});
