import { describe, expect, it } from 'vitest';
import { parsePo } from '@msgkit/po';
import { fillEnglish } from '../src/index.js';
import { entry, plural } from './catalogs.js';

describe('fillEnglish', () => {
  it.each([
    ['copies the msgid', entry('a', ''), ['a']],
    ['keeps a translation', entry('a', 'x'), ['x']],
    ['copies both forms of a plural', plural('', ''), ['a', 'as']],
    ['keeps a half-translated plural', plural('', 'x'), ['', 'x']],
    ['leaves three forms empty', plural('', '', ''), ['', '', '']],
  ])('%s', (_, text, msgstr) => {
    expect(fillEnglish(parsePo(text)).catalog.messages[0]?.msgstr).toEqual(msgstr);
  });

  it.each([
    ['in place', 'Language:de\\nX: 1\\n', 'Language: en\nX: 1\n'],
    ['before the MIME fields', 'X: 1\\nMIME-Version: 1.0\\n', 'X: 1\nLanguage: en\nMIME-Version: 1.0\n'],
    ['on a line of its own at the end', 'Language-Team: x', 'Language-Team: x\nLanguage: en\n'],
  ])('sets the language %s', (_, before, after) => {
    expect(fillEnglish(parsePo(entry('', before)), { language: 'en' }).catalog.messages[0]?.msgstr).toEqual([
      after,
    ]);
  });
});
