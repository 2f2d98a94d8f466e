import { describe, expect, it } from 'vitest';
import {
  countUnnamedPythonArguments,
  directiveSpans,
  findDirectives,
  guessFormat,
  systemDependentSpans,
} from '../src/index.js';

const slices = (text, spans) => spans.map(({ start, end }) => text.slice(start, end));

describe('findDirectives', () => {
  it.each([
    ['c', '😀 %-5d%% of %s', ['%-5d', '%%', '%s']],
    ['python', '%(a b)s', ['%(a b)s']],
    ['python-brace', '{{ {a:{w}} }} {b}', ['{a:{w}}', '{b}']],
    ['java', "'{' {0,choice,0#a {1}} {2}", ['{0,choice,0#a {1}}', '{2}']],
    ['csharp', '{{ {0:a b} }}', ['{{', '{0:a b}', '}}']],
    ['sh', '$a-${b}c', ['$a', '${b}']],
    ['qt', '%% %L123', ['%L12']],
    ['lisp', '~A ~{ ~A ~} b', ['~A', '~{ ~A ~}']],
  ])('finds those of %s in %j', (format, text, expected) => {
    expect(slices(text, findDirectives(format, text, false))).toEqual(expected);
  });

  it('stops at the character that makes a string invalid', () => {
    expect(findDirectives('c', '%d % y %d', false)).toEqual([
      { start: 0, end: 2, valid: true },
      { start: 3, end: 6, valid: false },
    ]);
  });

  it('allows the I flag only in a translation', () => {
    expect([true, false].map((translated) => findDirectives('c', '%Id', translated)[0].valid)).toEqual([
      true,
      false,
    ]);
  });
});

describe('directiveSpans', () => {
  const kept = (format, text) => slices(text, directiveSpans(format, text, false));

  it('ends before an invalid directive', () => {
    expect(kept('c', '% d % y % d')).toEqual(['% d']);
  });

  it('goes on past arguments that conflict', () => {
    expect(kept('c', '%1$ d %1$ s %2$ d')).toEqual(['%1$ d', '%1$ s', '%2$ d']);
  });

  it('puts the shortest python-brace directive at the start of the string, in bytes', () => {
    expect(kept('python-brace', 'a b c d {long_name} {abc}')).toEqual(['a b c']);
    expect(kept('python-brace', 'é é é é {abc}')).toEqual(['é é']);
  });

  it('keeps nothing in python-brace if a fault is marked before that', () => {
    expect(kept('python-brace', 'a b c d {abc} {}')).toEqual([]);
  });
});

describe('systemDependentSpans', () => {
  it('finds macros and I flags', () => {
    const text = 'I <PRIu8> %<PRIu64> %-I5d %1<PRIxLEAST8>';
    expect(slices(text, systemDependentSpans(text, true))).toEqual(['<PRIu64>', 'I', '<PRIxLEAST8>']);
  });

  it('finds none in an invalid string', () => {
    expect(systemDependentSpans('%<PRIu64> %Id', false)).toEqual([]);
  });
});

describe('guessFormat', () => {
  it('counts the directives, %% among them', () => {
    expect(guessFormat('c', '%d%% of %s')).toEqual({ valid: true, directives: 3, unlikely: false });
  });

  it('finds a C percent sign with flags unlikely', () => {
    expect(guessFormat('c', '5% - 10%')).toEqual({ valid: true, directives: 1, unlikely: true });
  });

  it('does not count doubled braces in python-brace', () => {
    expect(guessFormat('python-brace', '{{a}}').directives).toBe(0);
  });

  it('says why a string is invalid', () => {
    expect(guessFormat('python', '100%')).toMatchObject({
      valid: false,
      reason: expect.stringContaining('ends in the middle'),
    });
  });
});

describe('countUnnamedPythonArguments', () => {
  it.each([
    ['%s %*d %%', 3],
    ['%(a)s %(b)s', 0],
    ['%s %s %', 0],
  ])('counts those of %j', (text, count) => {
    expect(countUnnamedPythonArguments(text)).toBe(count);
  });
});
