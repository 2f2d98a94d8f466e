import { describe, expect, it } from 'vitest';
import { transliterator } from '../src/filter/transliterate.js';

describe('a transliterator', () => {
  const convert = transliterator('abж', 'báž');

  it('replaces each letter once, and keeps all else', () => {
    expect(convert('ab ж\0я😀\udc80')).toBe('bá ž\0я😀\udc80');
  });

  it('takes a text longer than the arguments of a call can be', () => {
    expect(convert('a😀'.repeat(200_000))).toBe('b😀'.repeat(200_000));
  });
});
