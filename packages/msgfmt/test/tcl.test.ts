import { createMessage } from '@msgkit/catalog-core';
import { parsePo } from '@msgkit/po';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { poHeader } from '#testing';
import { parseTcl } from '../src/tcl/read.js';
import { compileTcl } from '../src/tcl/write.js';

const read = (text: string) =>
  parseTcl(Buffer.from(text), 'de.msg')
    .messages.slice(1)
    .map(({ msgid, msgstr }) => [msgid, ...msgstr]);

describe('writing Tcl', () => {
  it('escapes all that Tcl would substitute', () => {
    expect(
      compileTcl(parsePo(`${poHeader()}msgid "a" msgstr "$x [y] {\\"\\\\\\tä😀\\n"`), 'de_AT.UTF-8'),
    ).toBe(
      'set ::msgcat::header "Content-Type: text/plain; charset=UTF-8\\n"\n' +
        '::msgcat::mcset de_at "a" "\\$x \\[y\\] {\\"\\\\\\u0009\\u00e4😀\\n"\n',
    );
  });

  it.each([
    ['msgctxt "c" msgid "a" msgstr "b"', 'contexts'],
    ['msgid "a" msgid_plural "b" msgstr[0] "c"', 'plural handling'],
  ])('refuses %s', (text, gist) => {
    expect(() => compileTcl(parsePo(text), 'de')).toThrow(`doesn't support ${gist}`);
  });
});

describe('reading Tcl', () => {
  it('gives back any text that was written', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a1 "$[]{}\\;#\n\r\tä€', '😀'), minLength: 1 });
    fc.assert(
      fc.property(text, text, (msgid, msgstr) => {
        const messages = [createMessage({ msgid, msgstr: [msgstr] })];
        expect(read(compileTcl({ messages }, 'de'))).toEqual([[msgid, msgstr]]);
      }),
    );
  });

  it('takes the forms that people write', () => {
    const script = `# note
      package require msgcat; namespace import ::msgcat::mcset
      mcset de Open \\
        {Auf {$x}}
      msgcat::mcset de Same
      ::msgcat::mcmset de {
        Yes Ja
        "No way" "\\x4e\\145in \\U1F600 $5"
      }`;
    expect(read(script)).toEqual([
      ['Open', 'Auf {$x}'],
      ['Same', 'Same'],
      ['Yes', 'Ja'],
      ['No way', 'Nein 😀 $5'],
    ]);
  });

  it.each([
    ['\nmcset de a [clock seconds]', /de\.msg:2: .*never does/],
    ['mcset de a "$name"', /never does/],
    ['\n\nputs hello', /de\.msg:3: .*"puts" command without running it/],
    ['mcset de a "open\n\n', /de\.msg:1: .*never closed/],
    ['mcset de a {b}c', /extra characters/],
  ])('refuses %j', (script, fault) => {
    expect(() => read(script)).toThrow(fault);
  });
});
