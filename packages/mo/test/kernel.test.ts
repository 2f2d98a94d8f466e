import fc from 'fast-check';
import { expect, it } from 'vitest';
import { arrangePlainly } from '../src/arrange.js';
import { hashTableSize } from '../src/hash.js';
import { arrangeWithKernel } from '../src/kernel.js';

// Few different pieces make for long common prefixes, and the NUL for forms that are cut short.
const form = fc.string({
  unit: fc.constantFrom('a', 'b', 'é', '😀', 'sixteen letters.', 'a', 'b', '\0'),
  maxLength: 6,
});
const message = fc.tuple(
  fc.array(form, { minLength: 1, maxLength: 2 }),
  fc.array(form, { minLength: 1, maxLength: 4 }),
);

it('sorts and hashes strings as the plain way does', () => {
  fc.assert(
    fc.property(fc.array(message, { maxLength: 70, size: 'max' }), fc.boolean(), (messages, hash) => {
      const all = [...messages.map(([key]) => key), ...messages.map(([, translation]) => translation)];
      const strings = {
        bytes: new TextEncoder().encode([...all.flat(), ''].join('\0')),
        formCounts: Uint32Array.from(all, ({ length }) => length),
      };
      const hashSize = hash ? hashTableSize(messages.length) : 0;
      expect(arrangeWithKernel(strings, hashSize)).toEqual(arrangePlainly(strings, hashSize));
    }),
    { numRuns: 200 },
  );
});
