import { describe, expect, it } from 'vitest';
import { lax, strict } from './helpers.js';

// A language, a rule, a source, a translation, and GNU's verdicts on it as a singular and as a rare plural form.
const RULES = [
  ['lisp', 'follows jumps', '~A ~D', '~1@*~D ~0@*~A', 'ok', 'ok'],
  ['lisp', 'backs up for ~:P', '~D', '~D file~:P', 'ok', 'ok'],
  ['lisp', 'tells types apart', '~D', '~C', 'mismatch', 'mismatch'],
  ['lisp', 'lets a rare form ask for more of an argument', '~A', '~D', 'mismatch', 'ok'],
  ['lisp', 'lets no form ask for less', '~D', '~A', 'mismatch', 'mismatch'],
  ['lisp', 'takes an argument for a V parameter', '~v%~A', '~vA', 'ok', 'ok'],
  ['lisp', 'refuses two types for one argument', '~D', '~D~:*~C', 'invalid', 'invalid'],
  ['lisp', 'refuses a parameter of the wrong type', '~A', "~'xA", 'invalid', 'invalid'],
  ['lisp', 'refuses an unclosed block', '~{~A~}', '~{~A', 'invalid', 'invalid'],
  ['lisp', 'compares the elements of a list', '~{~D~}', '~{~C~}', 'mismatch', 'mismatch'],
  ['lisp', 'sees through a separator in a loop', '~{~D~}', '~{~D~^, ~}', 'ok', 'ok'],
  ['lisp', 'tells pairs from single elements', '~{~D~}', '~{~D~D~}', 'mismatch', 'ok'],
  ['lisp', 'tells a list of lists from a list', '~{~D~}', '~:{~D~}', 'mismatch', 'mismatch'],
  ['lisp', 'tells a loop over the rest from one over a list', '~{~D~}', '~@{~D~}', 'mismatch', 'mismatch'],
  ['lisp', 'takes a format string for an empty loop', '~{~A~}', '~{~}', 'mismatch', 'mismatch'],
  ['lisp', 'makes arguments after ~^ optional', '~A~D', '~A~^~D', 'mismatch', 'mismatch'],
  ['lisp', 'unites the clauses of a conditional', '~A~F', '~:[~D~;~F~]', 'ok', 'ok'],
  ['lisp', 'goes on after clauses that take equally many', '~A~A~D', '~[~A~:;~S~]~D', 'ok', 'ok'],
  ['lisp', 'loses track after clauses that do not', '~A', '~[~A~]~D', 'ok', 'ok'],
  ['lisp', 'wants two clauses after ~:[', '~A', '~:[a~]', 'invalid', 'invalid'],
  ['lisp', 'refuses a clause after the default', '~A', '~[a~:;b~;c~]', 'invalid', 'invalid'],
  ['lisp', 'keeps ~^ inside a justification', '~A', '~<~A~^~>~D', 'ok', 'ok'],
  ['lisp', 'reads a function call', '~A', '~/pkg:show/', 'ok', 'ok'],
  ['scheme', 'tells complex numbers from real ones', '~F', '~I', 'mismatch', 'mismatch'],
  ['scheme', 'takes no argument for a character given by code', '~A', '~65C~Y', 'ok', 'ok'],
  ['scheme', 'has no justification', '~A', '~<~A~>', 'invalid', 'invalid'],
];

describe('Lisp and Scheme', () => {
  for (const [format, rule, source, translation, ...verdicts] of RULES) {
    it(`${format} ${rule}`, () => {
      expect([strict(format, source, translation), lax(format, source, translation)]).toEqual(verdicts);
    });
  }

  it.each([
    ['~{~C~D~C~A~}', '~{~C~D~C~S~}', 'ok'],
    ['~{~C~D~C~A~}', '~{~C~D~D~A~}', 'mismatch'],
    ['~{~D~3*~}', '~{~X~3*~}', 'ok'],
    ['~{~D~3*~}', '~{~D~2*~}', 'mismatch'],
  ])('judges %s against %s, on which GNU hangs or aborts', (source, translation, verdict) => {
    expect(strict('lisp', source, translation)).toBe(verdict);
  });
});
