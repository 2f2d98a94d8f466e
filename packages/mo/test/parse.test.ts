import { CatalogError } from '@msgkit/catalog-core';
import { parsePo, printPo } from '@msgkit/po';
import fc from 'fast-check';
import { mo } from 'gettext-parser';
import { describe, expect, it } from 'vitest';
import { compileMo, parseMo } from '../src/index.js';
import { patched, SYSTEM_DEPENDENT, wordAt } from './catalogs.js';

const plain = compileMo(parsePo('msgid "a" msgstr "A"\nmsgid "b" msgstr "B"'));
const dependent = compileMo(parsePo(SYSTEM_DEPENDENT));
const translations = (bytes) =>
  parseMo(bytes).messages.map(({ msgid, msgstr }) => `${msgid}=${msgstr.join()}`);

describe('parseMo', () => {
  it.each(['little', 'big'])(
    'restores contexts, plurals, segments and their flags from a %s-endian file',
    (endianness) => {
      const bytes = compileMo(parsePo(SYSTEM_DEPENDENT), { endianness });
      expect(printPo(parseMo(bytes))).toEqual(printPo(parsePo(SYSTEM_DEPENDENT)));
    },
  );

  it('tells an empty context from none', () => {
    const { messages } = parseMo(compileMo(parsePo('msgid "a" msgstr "x"\nmsgctxt "" msgid "a" msgstr "y"')));
    expect(messages.map(({ msgctxt }) => msgctxt)).toEqual(['', undefined]);
  });

  it("reads another writer's file", () => {
    const bytes = mo.compile({
      charset: 'utf-8',
      headers: {},
      translations: { '': { a: { msgid: 'a', msgstr: ['ä'] } } },
    });
    expect(translations(bytes)).toContain('a=ä');
  });

  it('reads unsorted keys and shared strings', () => {
    const bytes = patched(plain, { 32: wordAt(plain, 40), 40: wordAt(plain, 32), 56: wordAt(plain, 48) });
    expect(translations(bytes)).toEqual(['b=A', 'a=A']);
  });

  it('reads from the middle of a larger buffer', () => {
    expect(translations(Uint8Array.of(1, ...plain).subarray(1))).toEqual(['a=A', 'b=B']);
  });

  it.each([
    ['text', Buffer.from('msgid ""'), 'not an MO file'],
    ['a later revision', patched(plain, { 4: 0x20000 }), 'revision'],
    ['a count that lies', patched(plain, { 8: 2 ** 32 - 1 }), 'points outside'],
    ['a length that lies', patched(plain, { 28: 2 ** 32 - 1 }), 'points outside'],
    ['a hash table outside the file', patched(plain, { 24: 9999 }), 'points outside'],
    ['a hash table that names no string', patched(plain, { 60: 3 }), 'hash table'],
    ['a string without its NUL', patched(plain, { 28: 0 }), 'NUL'],
    ['a key that is there twice', patched(plain, { 40: wordAt(plain, 32) }), '"a" is in the file twice'],
    ['a segment that is not there', patched(dependent, { 28: 1 }), 'segment'],
  ])('refuses %s', (_, bytes, cause) => {
    expect(() => parseMo(bytes, { file: 'x.mo' })).toThrow(new RegExp(`^x.mo: error: .*${cause}`));
  });

  it('refuses a small file that unfolds to gigabytes', () => {
    const [count, length] = [50_000, 400_000];
    const rows = Array.from({ length: count }, () => [length, 28 + count * 8]).flat();
    const tables = Uint32Array.from([0x950412de, 0, count, 28, 28, 0, 0, ...rows]);
    const bytes = Buffer.concat([Buffer.from(tables.buffer), Buffer.alloc(length, 'x'), Buffer.alloc(1)]);
    expect(() => parseMo(bytes)).toThrow('the strings overlap too much');
  });

  it('refuses a file cut off anywhere', () => {
    for (let length = 0; length < dependent.length; length++)
      expect(() => parseMo(dependent.subarray(0, length))).toThrow(CatalogError);
  });

  it('fails only with a CatalogError, whichever word is damaged', () => {
    const word = fc.oneof(fc.nat(dependent.length), fc.nat(2 ** 32 - 1));
    fc.assert(
      fc.property(fc.nat(80), word, (index, value) => {
        try {
          return parseMo(patched(dependent, { [index * 4]: value })).messages.length < dependent.length;
        } catch (error) {
          return error instanceof CatalogError;
        }
      }),
      { numRuns: 1000 },
    );
  });
});
