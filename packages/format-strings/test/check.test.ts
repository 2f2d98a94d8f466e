import { describe, expect, it } from 'vitest';
import { createMessage, FORMAT_NAMES } from '@msgkit/catalog-core';
import { checkMessageFormat, pluralUsage } from '../src/index.js';
import { lax, strict } from './helpers.js';

const say = (format, msgid, msgstr) =>
  checkMessageFormat(createMessage({ msgid, msgstr: [msgstr] }), format)[0]?.message;

describe('checkMessageFormat', () => {
  it('reports each faulty form at the translation', () => {
    const origin = { file: 'de.po', line: 3, msgstrLine: 5 };
    const message = createMessage({
      msgid: 'a file',
      msgidPlural: '%d files',
      msgstr: ['%s', '%d', '%y'],
      origin,
    });
    const place = { file: 'de.po', line: 5, severity: 'error' };
    expect(checkMessageFormat(message, 'c')).toEqual([
      {
        ...place,
        code: 'format-mismatch',
        message:
          "format specifications in 'msgid_plural' and 'msgstr[0]' for argument 1 are not the same: integer against string",
      },
      {
        ...place,
        code: 'invalid-format',
        message:
          "'msgstr[2]' is not a valid C format string, unlike 'msgid_plural': in directive number 1, the character 'y' is not a valid conversion specifier",
      },
    ]);
  });

  it('passes any translation of a source that is no format string', () => {
    expect(strict('c', '100%', '%s %')).toBe('ok');
  });

  it.each([
    ['c', '%d', 'x', "number of format specifications in 'msgid' and 'msgstr' does not match: 1 against 0"],
    ['c', '%d', '%d %', 'in directive number 2, the string ends in the middle of the directive'],
    ['c', '%d', '%😀', "the character '😀' is not"],
    ['python', '%(a)s', '%(b)s', "a format specification for argument 'a' doesn't exist in 'msgstr'"],
    ['python', '%(b)s', '%(a)s', "argument 'a', as in 'msgstr', doesn't exist in 'msgid'"],
    ['lisp', '~A', '~D', "format specifications in 'msgid' and 'msgstr' are not equivalent"],
  ])('says what is wrong with %s-format %j as %j', (format, msgid, msgstr, words) => {
    expect(say(format, msgid, msgstr)).toContain(words);
  });
});

describe('a plural form that leaves the count out', () => {
  const passes = (rule, flags = [], msgstr = ['some', '%d']) => {
    const message = createMessage({ msgid: 'one', msgidPlural: '%d', msgstr, flags });
    return checkMessageFormat(message, 'c', rule && pluralUsage((n) => Number(rule(n)))).length === 0;
  };

  it('passes if it serves four numbers, but not five', () => {
    expect([passes((n) => n > 3), passes((n) => n > 4)]).toEqual([true, false]);
  });

  it('is judged on the numbers up to 1000', () => {
    expect([passes((n) => n < 997), passes((n) => n < 996)]).toEqual([true, false]);
  });

  it('passes if it serves one number of the range, but not two', () => {
    expect([passes((n) => n > 4, ['range: 4..9']), passes((n) => n > 4, ['range: 3..9'])]).toEqual([
      true,
      false,
    ]);
  });

  it('is judged on the first 1001 numbers of the range', () => {
    const flags = ['range: 10..2000000000'];
    expect([passes((n) => n > 4 && n < 1010, flags), passes((n) => n > 4 && n < 1009, flags)]).toEqual([
      true,
      false,
    ]);
  });

  it('passes without a rule', () => {
    expect(passes(undefined)).toBe(true);
  });

  it('fails if it is the only form, whatever the range', () => {
    expect(passes(() => 0, ['range: 1..1'], ['some'])).toBe(false);
  });
});

describe('pathological strings', () => {
  it.each(FORMAT_NAMES)('are judged in %s', (format) => {
    for (const unit of ['%', '%(', '{', '~{', '${a}', '<a>']) {
      const text = unit.repeat(20_000);
      expect(['ok', 'unchecked']).toContain(strict(format, text, text));
    }
  });

  it.each([
    ['c', '%4000000000$d', 'invalid'],
    ['kde', '%4000000000', 'invalid'],
    ['csharp', '{4000000000}', 'mismatch'],
    ['lisp', '~999999999*~A', 'unchecked'],
    ['lisp', '~A~:*'.repeat(1000), 'unchecked'],
    ['scheme', '~('.repeat(5000) + '~)'.repeat(5000), 'unchecked'],
    ['java', '{0,choice,0#'.repeat(5000) + '}'.repeat(5000), 'unchecked'],
  ])('cost no memory or stack in %s (%#)', (format, text, verdict) => {
    expect(strict(format, 'plain', text)).toBe(verdict);
  });

  it('do not line up two long cycles', () => {
    expect(lax('lisp', '~@{~D~996*~}', '~@{~D~990*~}')).toBe('mismatch');
  });

  it('get a warning when they are left unchecked', () => {
    const message = createMessage({ msgid: '~999999999*~A', msgstr: ['x'] });
    expect(checkMessageFormat(message, 'lisp')).toMatchObject([
      { code: 'format-too-complex', severity: 'warning' },
    ]);
  });
});
