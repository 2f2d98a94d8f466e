import { parsePo } from '@msgkit/po';
import { expect, it } from 'vitest';
import { poHeader } from '#testing';
import { contextTable } from '../src/qt/contexts.js';
import { compileQt } from '../src/qt/write.js';

const hex = (binary = '') => Buffer.from(binary, 'latin1').toString('hex');

it('writes the source in Latin-1 and the translation in UTF-16', () => {
  expect(Buffer.from(compileQt(parsePo(`${poHeader()}msgid "ä" msgstr "b"`))).toString('hex')).toBe(
    '3cb86418caef9c95cd211cbf60a1bddd' +
      '4200000008000000e400000000' +
      '6900000020030000000200620800000001000600000002e40007000000010005000000e401',
  );
});

it('chains the contexts of one bucket', () => {
  expect(hex(contextTable(['t', 'a', 't']))).toBe(`0013000000000001${'0000'.repeat(16)}0000017401610000`);
});

it.each([[''], ['x'.repeat(256)]])('has no context table if a context cannot be listed', (context) => {
  expect(contextTable(['a', context])).toBeUndefined();
});

it.each([
  ['msgid "€" msgstr "b"', 'outside ISO-8859-1'],
  ['msgid "a" msgid_plural "b" msgstr[0] "c"', 'plural handling'],
])('refuses %s', (text, gist) => {
  expect(() => compileQt(parsePo(poHeader() + text))).toThrow(gist);
});
