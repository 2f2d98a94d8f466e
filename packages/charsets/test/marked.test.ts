import { describe, expect, it } from 'vitest';
import { decodeMarked, findRawByte } from '../src/index.js';

const TEXT = 'msgid "Grüße 日本 😀"\n';
const little = (text) => Buffer.from(text, 'utf16le');
const big = (text) => little(text).swap16();

describe('decodeMarked', () => {
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE with a mark', little(`\ufeff${TEXT}`)],
    ['UTF-16BE with a mark', big(`\ufeff${TEXT}`)],
    ['UTF-16LE without a mark', little(TEXT)],
    ['UTF-16BE without a mark', big(TEXT)],
  ])('reads %s', (_, bytes) => {
    expect(decodeMarked(bytes)).toBe(TEXT);
  });

  it.each([
    ['nothing', ''],
    ['plain UTF-8', TEXT],
    ['one stray zero', `#\0${TEXT}`],
    ['zeros alone', '\0\0\0\0'],
  ])('leaves %s to the caller', (_, text) => {
    expect(decodeMarked(Buffer.from(text))).toBeUndefined();
  });

  it('marks damage in UTF-16 with a raw byte', () => {
    expect(findRawByte(decodeMarked(little('\ufeffab\ud83dc')))).toBe(2);
    expect(findRawByte(decodeMarked(little('\ufeffabc').subarray(0, -1)))).toBe(2);
  });
});
