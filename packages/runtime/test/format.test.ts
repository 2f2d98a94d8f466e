import { describe, expect, it } from 'vitest';
import { format } from '../src/index.js';

describe('format', () => {
  it.each([
    ['takes values in turn', '%s has %d', ['Bed', 3], 'Bed has 3'],
    ['reorders', '%2$d in %1$s, %1$s', ['bed', 3], '3 in bed, bed'],
    ['fills names from the last value', '%s: {größe} {n}', ['a', { größe: 'L', n: 0 }], 'a: L 0'],
    ['cuts the fraction off for %d', '%d %d %lu', [2.9, -2.9, 2n ** 64n], '2 -2 18446744073709551616'],
    ['pads', '[%3d|%-3s|%04d]', [7, 'a', -5], '[  7|a  |-005]'],
    ['applies a precision', '%.1f %f %.1s', [2.26, 1, '😀x'], '2.3 1.000000 😀'],
    ['writes %% as a percent sign', '%d%%s', [5], '5%s'],
    ['leaves a lone percent sign', '100% sure, 5%', ['x'], '100% sure, 5%'],
    ['leaves a placeholder without a value', '%s %s %9$s {x}', ['a'], 'a %s %9$s {x}'],
    ["reads only an object's own members", '{constructor} {length}', [{}], '{constructor} {length}'],
    ['takes no names from a string', '{length}', ['abc'], '{length}'],
    ['does not search the values', '%s {a}', ['%s {a} $&', { a: '%s' }], '%s {a} $& %s'],
    ['ignores an absurd width', '%999999999s', ['a'], '%999999999s'],
  ])('%s', (_, text, values, expected) => expect(format(text, ...values)).toBe(expected));
});
