import { createMessage } from '@msgkit/catalog-core';
import { checkMessageFormat } from '@msgkit/format-strings';
import { parsePo } from '@msgkit/po';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { poHeader } from '#testing';
import { describeStats } from '../src/check/statistics.js';
import { checkCatalog, type CheckOptions } from '../src/index.js';

const TWO_FORMS = 'Plural-Forms: nplurals=2; plural=n != 1;';
const plural = (...forms: string[]) =>
  `msgid "a file"\nmsgid_plural "%d files"\n${forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join('')}`;

function errors(text: string, options?: CheckOptions) {
  return checkCatalog(parsePo(text), options).diagnostics.filter(({ severity }) => severity === 'error');
}
const codes = (text: string, options?: CheckOptions) => errors(text, options).map(({ code }) => code);
const messages = (text: string, options?: CheckOptions) =>
  errors(text, options).map(({ message }) => message);

describe('newlines', () => {
  it('are checked at both ends, even with all other checks off', () => {
    expect(messages('msgid "\\na\\n"\nmsgstr "b"', { header: false, format: false })).toEqual([
      "'msgid' and 'msgstr' entries do not both begin with '\\n'",
      "'msgid' and 'msgstr' entries do not both end with '\\n'",
    ]);
  });

  it('must agree in msgid_plural and every form, an empty one too', () => {
    expect(
      messages('msgid "a\\n" msgid_plural "b" msgstr[0] "c\\n" msgstr[1] ""', { header: false }),
    ).toEqual([
      "'msgid' and 'msgid_plural' entries do not both end with '\\n'",
      "'msgid' and 'msgstr[1]' entries do not both end with '\\n'",
    ]);
  });

  it('do not matter for an empty msgid with a context', () => {
    expect(codes(`${poHeader()}msgctxt "c" msgid "" msgstr "x\\n"`)).toEqual([]);
  });
});

describe('format strings', () => {
  const wrong = 'msgid "%s"\nmsgstr "%d"\n';

  it('are reported at the line of the translation', () => {
    expect(errors(`${poHeader()}#, c-format\n${wrong}`)).toMatchObject([
      { code: 'format-mismatch', line: 7 },
    ]);
  });

  it('get the verdict of the full parser, also where it is skipped for C', () => {
    const piece = fc.constantFrom(
      '%',
      '%',
      '%',
      's',
      'd',
      'l',
      'I',
      ' ',
      '*',
      '1$',
      '.',
      '<PRIu64>',
      '<',
      'x',
    );
    const pieces = fc.array(piece, { minLength: 1, maxLength: 6 });
    const property = fc.property(pieces, fc.nat(5), piece, (source, at, change) => {
      const msgstr = [source.toSpliced(at, 1, change).join('')];
      const message = createMessage({ msgid: source.join(''), msgstr, flags: ['c-format'] });
      expect(checkCatalog({ messages: [message] }, { header: false }).diagnostics).toEqual(
        checkMessageFormat(message, 'c'),
      );
    });
    fc.assert(property, { numRuns: 1000 });
  });

  it('are checked in a fuzzy message only if it will be compiled', () => {
    const text = `${poHeader()}#, fuzzy, c-format\n${wrong}`;
    expect([codes(text), codes(text, { useFuzzy: true })]).toEqual([[], ['format-mismatch']]);
  });

  it('may leave the number out only in a form for few numbers', () => {
    const flagged = `${poHeader(TWO_FORMS)}#, c-format\n`;
    expect(codes(flagged + plural('eine', '%d'))).toEqual([]);
    expect(codes(flagged + plural('%d', 'viele'))).toEqual(['format-mismatch']);
  });

  it('may leave it out in any form if the header is not checked', () => {
    expect(codes(`${poHeader(TWO_FORMS)}#, c-format\n${plural('%d', 'viele')}`, { header: false })).toEqual(
      [],
    );
  });
});

describe('the header', () => {
  const warnings = (text: string) => checkCatalog(parsePo(text)).diagnostics.map(({ message }) => message);

  it.each(['', 'msgid "a" msgstr "b"', 'msgid "" msgstr ""', '#~ msgid ""\n#~ msgstr "x"'])(
    'is missing in %j',
    (text) => {
      expect(errors(text, { file: 'de.po' })).toMatchObject([{ code: 'header-missing', file: 'de.po' }]);
    },
  );

  it('gets only warnings for missing fields and placeholders', () => {
    const text = poHeader('Language: ', 'mime-version: 1.0');
    expect(codes(text)).toEqual([]);
    expect(warnings(text)).toContain("header field 'Language' still has the initial default value");
    expect(warnings(text)).toContain("header field 'MIME-Version' missing in header");
  });

  it('may not declare ASCII for other text, although our reader takes it', () => {
    expect(codes(`${poHeader().replace('UTF-8', 'ASCII')}msgid "a" msgstr "ä"`)).toEqual([
      'charset-too-narrow',
    ]);
  });

  it('gets a warning for a charset that programs would not find', () => {
    expect(warnings(poHeader().replace('charset', 'Charset')).join()).toContain(
      '"charset=" in small letters',
    );
  });
});

describe('the plural rule', () => {
  it.each([
    ['nplurals=2;', 'lacks a "plural=EXPRESSION" attribute'],
    ['plural=n;', 'lacks a "nplurals=INTEGER" attribute'],
    ['NPLURALS=2; PLURAL=n != 1;', 'lacks a "nplurals=INTEGER" and a "plural=EXPRESSION"'],
    ['nplurals=x; plural=0;', 'invalid nplurals value'],
    ['nplurals=2; plural=n n;', 'invalid plural expression'],
    ['nplurals=2; plural=1/n;', 'division by zero, for n = 0'],
    ['nplurals=2; plural=n-1;', 'negative values'],
    ['nplurals=2; plural=n;', 'values as large as 2'],
    ['nplurals=3; plural=0;', 'nplurals = 3, but "a file" has only 2 plural forms'],
    ['nplurals=1; plural=0;', 'nplurals = 1, but "a file" has 2 plural forms'],
  ])('%s is refused', (rule, gist) => {
    expect(messages(poHeader(`Plural-Forms: ${rule}`) + plural('x', 'y'))).toEqual([
      expect.stringContaining(gist),
    ]);
  });

  it('is refused, without a crash, when nested thousands deep', () => {
    const rule = `Plural-Forms: nplurals=1; plural=${'('.repeat(9000)}0${')'.repeat(9000)};`;
    expect(codes(poHeader(rule))).toEqual(['plural-rule-invalid']);
  });

  it('is not needed for plural messages that are not compiled', () => {
    expect(codes(poHeader() + plural('', ''))).toEqual([]);
  });

  it.each(['Language: de_AT', 'Language-Team: German <de@example.org>'])('is suggested from %s', (field) => {
    expect(errors(poHeader(field) + plural('x', 'y'))[0]?.fix).toContain('nplurals=2; plural=(n != 1);');
  });
});

describe('accelerators', () => {
  it.each([
    ['&Open', '&Auf', []],
    ['&Open', '&&&Auf', []],
    ['&Open', '&&Auf', ["msgstr lacks the keyboard accelerator mark '&'"]],
    ['&Open', '&A&uf', ["msgstr has too many keyboard accelerator marks '&'"]],
    ['&Op&en', 'Auf', []],
    ['Open', '&Auf', []],
  ])('%s as %s', (msgid, msgstr, expected) => {
    expect(messages(`${poHeader()}msgid "${msgid}" msgstr "${msgstr}"`, { accelerator: '&' })).toEqual(
      expected,
    );
  });
});

describe('X/Open compatibility', () => {
  it.each([
    ['msgid "a" msgstr ""', "empty 'msgstr' entry ignored"],
    ['#, fuzzy\nmsgid "a" msgstr "b"', "fuzzy 'msgstr' entry ignored"],
    ['#, fuzzy\n#~ msgid "a"\n#~ msgstr "b"', 'source file contains fuzzy translation'],
    [plural('x', 'y'), 'plural handling is a GNU gettext extension'],
  ])('refuses %j', (text, expected) => {
    expect(messages(text, { header: false, compatibility: true })).toEqual([expected]);
  });
});

it('refuses a domain directive only on request', () => {
  const text = `${poHeader()}domain "x"\nmsgid "a" msgstr "b"`;
  expect([codes(text), codes(text, { domain: true })]).toEqual([[], ['domain-ignored']]);
});

describe('statistics', () => {
  it('count an empty fuzzy message as untranslated, and neither the header nor obsolete entries', () => {
    const entries =
      '#, fuzzy\nmsgid "a" msgstr ""\n#, fuzzy\nmsgid "b" msgstr "x"\nmsgid "c" msgstr "x"\n#~ msgid "d" msgstr "x"';
    expect(checkCatalog(parsePo(poHeader() + entries)).stats).toEqual({
      translated: 1,
      fuzzy: 1,
      untranslated: 1,
    });
  });

  it("are put in GNU's words", () => {
    expect(describeStats({ translated: 0, fuzzy: 0, untranslated: 0 })).toBe('0 translated messages.');
    expect(describeStats({ translated: 1, fuzzy: 2, untranslated: 1 })).toBe(
      '1 translated message, 2 fuzzy translations, 1 untranslated message.',
    );
  });
});
