import { expect, it } from 'vitest';
import { poHeader } from '#testing';
import { parsePo, printPo } from '../src/index.js';

it('wraps both codes of a Big5 character alike, and writes each back as it was', () => {
  const reprint = (code) => {
    const po = `${poHeader().replace('UTF-8', 'BIG5')}msgid "a"\nmsgstr "${code.repeat(100)}"\n`;
    return Buffer.from(printPo(parsePo(Buffer.from(po, 'latin1')))).toString('latin1');
  };
  expect(reprint('\xa2\xcc')).toBe(reprint('\xa4\x51').replaceAll('\xa4\x51', '\xa2\xcc'));
});
