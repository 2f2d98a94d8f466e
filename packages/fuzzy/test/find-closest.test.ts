import { createMessage } from '@msgkit/catalog-core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { findClosest } from '../src/index.js';

const catalog = (count: number) =>
  Array.from({ length: count }, (_, n) =>
    createMessage({ msgid: `Delete row ${n}`, msgstr: [`Zeile ${n}`] }),
  );
const queries = [{ msgid: 'Delete row 7?' }, { msgid: 'Something else' }, { msgid: 'Delete the row 3' }];
/** Enough candidates for the kernel to be started. */
const MANY = 1000;

afterEach(() => {
  vi.unstubAllGlobals();
});

describe('findClosest', () => {
  it.each([10, MANY])('returns the very entries that it picked from %i', (count) => {
    const candidates = catalog(count);
    const found = findClosest(queries, { candidates });
    expect(found.map((match) => candidates.indexOf(match!))).toEqual([7, -1, 3]);
  });

  it('answers with nothing when there are no queries or no candidates', () => {
    expect(findClosest([], { candidates: catalog(3) })).toEqual([]);
    expect(findClosest(queries, { candidates: [] })).toEqual([undefined, undefined, undefined]);
  });

  it('reports its progress', () => {
    const onProgress = vi.fn();
    findClosest(queries, { candidates: catalog(10), onProgress });
    expect(onProgress.mock.calls).toEqual([[1], [2], [3]]);
  });

  it('works without WebAssembly', () => {
    vi.stubGlobal('WebAssembly', undefined);
    const found = findClosest(queries, { candidates: catalog(MANY) });
    expect(found.map((match) => match?.msgstr[0])).toEqual(['Zeile 7', undefined, 'Zeile 3']);
  });

  it('says so when the kernel runs out of memory', () => {
    const { Module, Instance } = WebAssembly;
    class Crowded {
      exports;
      constructor(module: WebAssembly.Module) {
        this.exports = new Instance(module).exports;
        // Takes all but 8 MB of the 4 GB that the kernel can address, without touching any of it.
        const allocate = this.exports.allocate as (count: number, size: number) => number;
        allocate(2 ** 32 - 2 ** 23, 1);
      }
    }
    vi.stubGlobal('WebAssembly', { Module, Instance: Crowded });
    const candidates = [createMessage({ msgid: 'Delete row '.repeat(100_000), msgstr: ['Zeile'] })];
    expect(() => findClosest(queries, { candidates })).toThrow('[too-large-to-match]');
  });
});
