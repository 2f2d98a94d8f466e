import { findProgram, inFolder, Random, runIn } from '#testing';
import { describe, expect, it } from 'vitest';
import { compileExpression } from '../src/index.js';

const evaluate = (source, n = 0) => compileExpression(source)(BigInt(n));

describe('compileExpression', () => {
  it.each([
    ['multiplies before it adds', '2 + 3 * 4', 14n],
    ['subtracts from the left', '10 - 3 - 2', 5n],
    ['divides from the left, rounding down', '100 / 7 / 2 % 4', 3n],
    ['compares order before equality', '2 == 1 < 2', 0n],
    ['binds && tighter than ||', '1 || 0 && 0', 1n],
    ['binds ! tightest', '!0 + 1', 2n],
    ['groups conditionals from the right', '1 ? 5 : 0 ? 6 : 7', 5n],
    ['takes a conditional between ? and :', '1 ? 0 ? 5 : 6 : 7', 6n],
    ['gives 1 for a true && or ||', '(5 && 7) + (0 || 9)', 2n],
    ['wraps below zero', '0 - 1', 2n ** 64n - 1n],
    ['compares without a sign', '0 - 1 > 5', 1n],
    ['wraps a product', '4294967296 * 4294967296', 0n],
    ['wraps a long literal', '18446744073709551617', 1n],
    ['reads a leading zero as decimal', '010', 10n],
    ['skips the operand that it does not need', '(0 && 1/0) + (1 || 1/0) + (1 ? 1 : 1/0)', 2n],
    ['skips spaces and tabs', ' \t1\t', 1n],
  ])('%s', (_, source, value) => expect(evaluate(source)).toBe(value));

  it('throws a RangeError on a division by zero', () => {
    expect(() => evaluate('1 / n')).toThrow(RangeError);
    expect(() => evaluate('1 % n')).toThrow(RangeError);
  });

  it.each([
    '',
    '-n',
    '+n',
    'n=1',
    'n&1',
    'n|1',
    '0x1',
    '(n',
    'n)',
    'N',
    '1 1',
    'n ! = 1',
    'n?1',
    'n\r',
    'nn',
    '1.5',
  ])('refuses %j', (source) => expect(() => compileExpression(source)).toThrow(SyntaxError));

  it('says what it expected', () => {
    expect(() => compileExpression('n ? 1')).toThrow('expected ":" but found the end');
    expect(() => compileExpression('n = 1')).toThrow('expected an operator but found "="');
  });

  it.each(['(', '!', 'n?', 'n?1:'])('refuses %s nested thousands deep', (opening) => {
    expect(() => compileExpression(`${opening.repeat(50_000)}n`)).toThrow('nested more than 200 deep');
  });

  it('takes a flat chain of any length', () => {
    expect(evaluate(`n${'+n'.repeat(50_000)}`, 1)).toBe(50_001n);
  });
});

describe.skipIf(!findProgram('gcc'))('against a C compiler', () => {
  it('computes the same values', () => {
    const random = new Random(4);
    const operators = ['||', '&&', '==', '!=', '<', '>', '<=', '>=', '+', '-', '*'];
    // In C a comparison is a signed int, so the test casts what stands in parentheses and puts `!` inside them.
    const generate = (depth) =>
      depth === 0
        ? random.pick(['n', 'n', '0', '1', '7', '100', '4294967297'])
        : random.pick([
            () => `(${generate(depth - 1)})`,
            () => `(!(${generate(depth - 1)}))`,
            () => `(${generate(depth - 1)} ? ${generate(depth - 1)} : ${generate(depth - 1)})`,
            () => `${generate(depth - 1)} ${random.pick(['/', '%'])} ${1 + random.below(9)}`,
            () => `${generate(depth - 1)} ${random.pick(operators)} ${generate(depth - 1)}`,
            () => `${generate(depth - 1)} ${random.pick(operators)} ${generate(depth - 1)}`,
          ])();
    const sources = random.several(400, 400, () => generate(4));
    const inC = (source) => source.replaceAll(/\d+/g, '$&UL').replaceAll('(', '(unsigned long)(');
    const prints = sources.map((source) => `printf("%lu\\n", ${inC(`(${source})`)});`);
    const program = `#include <stdio.h>\nint main(void) { unsigned long n = 23; ${prints.join('\n')} }`;
    const output = inFolder({ 'main.c': program }, (folder) => {
      runIn(folder, ['gcc', '-w', '-o', 'main', 'main.c']);
      return runIn(folder, ['./main']).stdout.toString();
    });
    expect(sources.map((source) => String(evaluate(source, 23)))).toEqual(output.trim().split('\n'));
  });
});
