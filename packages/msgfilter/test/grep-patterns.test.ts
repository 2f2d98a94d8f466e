import { describe, expect, it } from 'vitest';
import { Random } from '#testing';
import { compileGlob } from '../src/grep/glob.js';
import { parsePattern } from '../src/grep/parser.js';
import { compilePatterns, type FieldPatterns } from '../src/grep/patterns.js';
import { simulate } from '../src/grep/simulation.js';
import { toSource } from '../src/grep/syntax.js';

const { raw } = String;

/** Each row holds a pattern, a text that it matches, and one that it does not. */
function itMatches(options: Omit<FieldPatterns, 'patterns'>, rows: string[][]) {
  it.each(rows)('%s matches %j and not %j', (pattern = '', hit = '', miss = '') => {
    expect([hit, miss].map(compilePatterns({ ...options, patterns: [pattern] }))).toEqual([true, false]);
  });
}

describe('a basic expression', () => {
  // prettier-ignore
  itMatches({}, [
    ['a+(b|c){1}?', 'a+(b|c){1}?', 'ab'], [raw`^a\+\(b\|c\)\?$`, 'aac', 'abc'], [raw`^a\{2,3\}$`, 'aaa', 'aaaa'],
    [raw`^a\{,1\}b`, 'b', 'aab'], ['*a', '*a', 'a'], ['^*', '*', 'a*'], [raw`\{1\}`, '{1}', '1'], ['a^b$c', 'a^b$c', 'abc'],
    [raw`\(^a$\)`, 'a', '^a$'], [raw`\(.\)\1`, 'éé', 'éa'], [raw`\(x\)*\1a`, 'xxa', 'a'], [raw`\(a\)\10`, 'aa0', 'aa'],
    [raw`\d`, 'd', '1'], ['^.$', '😀', 'ab'], [raw`\<é`, 'a é', 'aé'], [raw`я\b`, 'я.', 'яж'], [raw`\B`, 'ab', 'b😀a'],
    [raw`^\w\W\s\S$`, 'я- x', 'яя x'],
  ]);
});

describe('an extended expression', () => {
  // prettier-ignore
  itMatches({ syntax: 'extended' }, [
    ['^(a|b)+c?$', 'abc', 'c'], [raw`a\+\(`, 'a+(', 'aa('], ['a{', 'a{', 'a'], ['a?{x}', '{x}', 'x}'], ['*a', 'a', '*'],
    ['a)', 'a)', 'a'], ['^a+?$', 'aa', 'b'], ['^a{1}{2}$', 'aa', 'a'], ['a^b|c', 'c', 'a^b'], ['^(|a)b', 'b', 'cb'],
  ]);
});

describe('a bracket expression', () => {
  // prettier-ignore
  itMatches({}, [
    ['[]a]', ']', '['], ['[^]a]', 'b', ']'], ['[a-]', '-', 'b'], [raw`[\n]`, '\\', '\n'], ['[а-я]', 'ж', 'Ж'],
    ['[[.-.][=a=]]', '-', '.'], ['[:alpha:]', ':', 'b'], ['^[[:alpha:]]*$', 'é中कि٣', '3'], ['[[:digit:]]', '3', '٣'],
    ['[[:upper:]]', 'Ж', 'ж'], ['[[:lower:]]', 'ß', '中'], ['[[:space:]]', '\u3000', '\u00a0'], ['[[:punct:]]', '€', 'é'],
    ['[^[:alnum:][:blank:]]', '_', 'a\t1'], ['[[:print:]]', ' ', '\t'], ['[[:graph:]]', '!', ' '],
    ['[[:cntrl:]]', '\t', ' '], ['[[:xdigit:]]', 'F', 'g'],
  ]);
});

describe('lines', () => {
  // prettier-ignore
  itMatches({}, [['^b$', 'a\nb\nc', 'ab'], ['a.b', 'a\rb', 'a\nb'], ['^$', 'a\n\n', 'a\n'], ['', 'a', ''], ['a\nb', 'b', 'c']]);
});

describe('a fixed string', () => itMatches({ syntax: 'fixed' }, [['^a.[', 'x^a.[', 'ab[']]));

describe('ignoreCase', () =>
  itMatches({ ignoreCase: true }, [
    ['ÉЖ[a-c]', 'éжB', 'eжb'],
    [raw`\(é\)\+\1`, 'éÉ', 'éE'],
  ]));

it.each([
  [raw`\(a`, 'unmatched ('],
  [raw`a\)`, 'unmatched )'],
  ['[a', 'unmatched ['],
  [raw`a\{1`, raw`unmatched \{`],
  [raw`a\{2,1\}`, 'invalid content'],
  [raw`a\{99999\}`, 'too big'],
  ['\\('.repeat(300), 'too big'],
  ['[b-a]', 'invalid range end'],
  ['[a-c-e]', 'invalid range end'],
  ['[[:word:]]', 'class name "word"'],
  ['[[.ab.]]', 'collation character'],
  [raw`\(a\)\|\1`, 'invalid back reference'],
  ['a\\', 'trailing backslash'],
])('refuses the pattern %#, and names it', (pattern, cause) => {
  expect(() => compilePatterns({ patterns: [pattern] })).toThrow(cause);
  expect(() => compilePatterns({ patterns: [pattern] })).toThrow(`'${pattern}'`);
});

describe('the simulation', () => {
  it('ends on a pattern that backtracking would never finish', () => {
    expect(
      compilePatterns({ patterns: ['^([a-z]+ ?)*$'], syntax: 'extended' })(`${'word '.repeat(200)}!`),
    ).toBe(false);
  });

  it("agrees with JavaScript's engine", () => {
    const random = new Random(1);
    const atom = (depth: number): string =>
      depth < 2 && random.chance(0.3)
        ? `(${branch(depth + 1)}|${branch(depth + 1)})`
        : random.pick(['a', 'b', '.', '[^a]']);
    const branch = (depth: number): string =>
      random.several(0, 3, () => atom(depth) + random.pick(['', '', '*', '+', '?', '{2}', '{1,2}'])).join('');
    for (let round = 0; round < 300; round++) {
      const pattern = `^${branch(0)}$`;
      const expression = parsePattern(pattern, true);
      const lines = random.several(8, 8, () => random.several(0, 4, () => random.pick(['a', 'b'])).join(''));
      const native = new RegExp(toSource(expression), 'su');
      expect([pattern, lines.filter(simulate(expression, 'su'))]).toEqual([
        pattern,
        lines.filter((line) => native.test(line)),
      ]);
    }
  });
});

it.each([
  ['*.c', '.a.c', 'src/a.c'],
  ['src/?.[ch]', 'src/a.h', 'src/ab.c'],
  ['a[!b]c', 'a-c', 'a/c'],
  [raw`\*`, '*', 'a'],
  ['pages/[id].js', 'pages/[id].js', 'pages/x.js'],
  ['[a*', '[ab', 'ab'],
])('the glob %s matches %s and not %s', (glob, hit, miss) => {
  expect([hit, miss].map(compileGlob(glob))).toEqual([true, false]);
});

it('finds any of many patterns, each with groups of its own', () => {
  const patterns = [...Array.from({ length: 250 }, (_, index) => raw`^\(x${index}\)$`), raw`\(a\)\1`];
  expect(['x0', 'x249', 'aa', 'x250', 'a'].filter(compilePatterns({ patterns }))).toEqual([
    'x0',
    'x249',
    'aa',
  ]);
});
