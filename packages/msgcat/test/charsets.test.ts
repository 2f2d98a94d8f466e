import { describe, expect, it } from 'vitest';
import { getHeaderField } from '@msgkit/catalog-core';
import { parsePo } from '@msgkit/po';
import { joinCatalogs, recodeCatalog } from '../src/index.js';
import { entry, header, inputs, printed } from './catalogs.js';

const LATIN = header('ISO-8859-1') + entry('a', 'é');

describe('the charset of joined catalogs', () => {
  it.each([
    ['ISO-8859-2', 'UTF-8', ['mixed-charsets']],
    ['UTF-8', 'UTF-8', ['mixed-charsets']],
    ['ASCII', 'ISO-8859-1', []],
    ['CHARSET', 'ISO-8859-1', []],
  ])('of ISO-8859-1 and %s is %s', (other, charset, codes) => {
    const { catalog, diagnostics } = joinCatalogs(inputs(LATIN, header(other) + entry('b', 'x')));
    expect(catalog.messages[0]?.msgstr).toEqual([`Content-Type: text/plain; charset=${charset}\n`]);
    expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  });

  it('ignores an input that useFirst passes over', () => {
    const { catalog } = joinCatalogs(inputs(LATIN, header('UTF-8') + entry('a', '€')), { useFirst: true });
    expect(getHeaderField(catalog, 'Content-Type')).toBe('text/plain; charset=ISO-8859-1');
  });

  it.each(['', header('CHARSET'), header('ASCII'), header('utf8')])(
    'is UTF-8 for such text under %j',
    (start) => {
      expect(printed(joinCatalogs(inputs(LATIN, start + entry('b', '€'))).catalog)).toContain(
        `${entry('a', 'é')}\n${entry('b', '€')}`,
      );
    },
  );

  it('is respelled only on request', () => {
    const type = (charset?: string) =>
      getHeaderField(joinCatalogs(inputs(header('utf-8')), { charset }).catalog, 'Content-Type');
    expect([type(), type('utf-8')]).toEqual(['text/plain; charset=utf-8', 'text/plain; charset=UTF-8']);
  });

  it('changes the tilde of SHIFT_JIS in a translation, but not in a msgid', () => {
    const { catalog } = joinCatalogs(inputs(header('SHIFT_JIS') + entry('a~', 'b~')), { charset: 'UTF-8' });
    expect(catalog.messages[1]).toMatchObject({ msgid: 'a~', msgstr: ['b‾'] });
  });

  it('may not change the bytes of a msgid', () => {
    expect(() => joinCatalogs(inputs(header('ISO-8859-1') + entry('é', 'x')), { charset: 'UTF-8' })).toThrow(
      /a\.po:3: error: .* changes the msgid or msgctxt of "é"/,
    );
  });
});

describe('recodeCatalog', () => {
  const recoded = (text: string | Uint8Array, charset: string) =>
    recodeCatalog(parsePo(text, { file: 'a.po' }), charset).catalog;

  it('converts every text and names the new charset', () => {
    const body = entry('é', 'ü', '# ß');
    expect(printed(recoded(header('UTF-8') + body, 'latin1'), 'latin1')).toBe(
      `${header('ISO-8859-1')}\n${body}`,
    );
  });

  it('adds a header where only that can name the charset', () => {
    expect(printed(recoded(entry('a', 'é'), 'ISO-8859-1'), 'latin1')).toBe(
      `${header('ISO-8859-1')}\n${entry('a', 'é')}`,
    );
    expect(printed(recoded(entry('a', 'e'), 'ISO-8859-1'))).toBe(entry('a', 'e'));
  });

  it.each(['ASCII', 'KOI8-R'])('names the entry with a character that %s lacks', (charset) => {
    expect(() => recoded(LATIN, charset)).toThrow(
      `a.po:3: error: cannot convert from ISO-8859-1 to ${charset}: "a" holds "é"`,
    );
  });

  it('refuses stray bytes in a comment', () => {
    const bytes = Buffer.from(header('UTF-8') + entry('a', 'x', '# \xff'), 'latin1');
    expect(() => recoded(bytes, 'CP1252')).toThrow('"a" holds bytes that are not valid UTF-8');
  });

  it('refuses an unknown charset on either side', () => {
    expect(() => recoded(LATIN, 'KLINGON')).toThrow('target charset "KLINGON"');
    expect(() => recoded(header('KLINGON'), 'UTF-8')).toThrow('a.po:2: error: present charset "KLINGON"');
  });
});
