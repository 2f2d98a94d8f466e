import { createMessage } from '@msgkit/catalog-core';
import { describe, expect, it } from 'vitest';
import { run } from '#testing';
import { checkRules } from '../src/dialects/check-rules.js';
import { deriveDialect } from '../src/dialects/derive.lazy.js';
import { convert, poWith, translationsIn } from './helpers.js';

const language = 'de_AT';

describe('rules', () => {
  it('replace whole words, with their letter case and accelerator', () => {
    const rules = { language, words: { Januar: 'Jänner' } };
    expect(convert(rules, 'Januar JANUAR januar Ja_nuar &Januar Januars {Januar}')).toBe(
      'Jänner JÄNNER jänner Jä_nner &Jänner Januars {Januar}',
    );
  });

  it('prefer an entry in the same letter case, and the longest phrase', () => {
    const words = {
      Sie: 'Ihr',
      sie: 'die',
      Jahr: 'Annum',
      'dieses Jahr': 'heuer',
      'z. B.': 'etwa',
      软件: '程序',
    };
    expect(convert({ language, words }, 'Sie sie. Dieses Jahr, ein Jahr, z. B. 好软件好')).toBe(
      'Ihr die. Heuer, ein Annum, etwa 好程序好',
    );
  });

  it('replace a word once, and take its replacement as text', () => {
    expect(convert({ language, words: { a: 'b', b: '$&' } }, 'a b constructor')).toBe('b $& constructor');
  });

  it('apply patterns in order, to prose only', () => {
    const patterns = [
      { match: '(\\d+) uhr', replace: '$1 h', ignoreCase: true },
      { match: 'h$', replace: 'Std.' },
    ];
    expect(convert({ language, patterns }, '`5 Uhr` 5 Uhr')).toBe('`5 Uhr` 5 Std.');
  });

  it('let a pattern reach across a directive, but not drop it', () => {
    expect(convert({ language, patterns: [{ match: '"(.*?)"', replace: '«$1»' }] }, '"%s"')).toBe('«%s»');
    expect(convert({ language, patterns: [{ match: '\\(.*?\\)', replace: '-' }] }, 'a (%s) b (c)')).toBe(
      'a (%s) b -',
    );
  });

  it('leave to the extended dialect what words and exceptions do not take', () => {
    const rules = {
      extends: 'de-CH',
      words: { Fahrrad: 'Velo', Maß: 'Maßkrug' },
      exceptions: ['Herr Weiß'],
    } as const;
    expect(convert(rules, 'Herr Weiß weiß: Fahrrad, Maß, %s')).toBe('Herr Weiß weiss: Velo, Maßkrug, %s');
  });

  it('mark fuzzy the messages with a word to review', () => {
    const messages = ['a Li_cense', '--license', 'MIT License'].map((msgid) => createMessage({ msgid }));
    const rules = { extends: 'en-GB', review: ['license'], exceptions: ['MIT License'] } as const;
    const { catalog } = deriveDialect({ messages }, rules, { keepHeader: true });
    expect(catalog.messages.map(({ fuzzy }) => fuzzy)).toEqual([true, false, false]);
  });

  it.each([
    ['empty it', '.+', ''],
    ['add a directive', 'Prozent', '%d'],
    ['add a final newline', '$', '\n'],
  ])('keep a translation, as fuzzy, rather than %s', (_, match, replace) => {
    const messages = [createMessage({ msgid: 'a', msgstr: ['Prozent'], flags: ['c-format'] })];
    const { catalog, diagnostics } = deriveDialect(
      { messages },
      { language, patterns: [{ match, replace }] },
    );
    expect(catalog.messages[1]).toMatchObject({ msgstr: ['Prozent'], fuzzy: true });
    expect(diagnostics).toMatchObject([{ code: 'not-converted' }]);
  });

  it.each([
    [[], 'the rules must be an object'],
    [{}, '"language" is missing'],
    [{ language: 'de\nX: y' }, '"language" must be a language code'],
    [{ language, word: {} }, 'unknown key "word"'],
    [{ language, words: ['a'] }, '"words" must be an object'],
    [{ language, words: { Januar: 1 } }, '"words.Januar" must be a string'],
    [
      { language, patterns: [{ match: '(', replace: '' }] },
      '"patterns[0].match" must be a regular expression',
    ],
    [{ language, patterns: [{ match: 'a' }] }, '"patterns[0].replace" is missing'],
    [{ language, exceptions: 'a' }, '"exceptions" must be an array'],
    [{ language, pluralForms: 'nplurals=1; plural=n;' }, '"pluralForms" must be a rule'],
    [{ extends: 'de-XX' }, '"extends" must be one of de-CH'],
    [{ extends: { language, review: [''] } }, '"extends.review[0]" must be a string that is not empty'],
  ])('name the key of the mistake in %j', (rules, message) => {
    expect(() => checkRules(rules)).toThrow(message);
  });
});

describe('a rules file', () => {
  const runWith = (files: Record<string, string>) =>
    run('msgfilter', ['--dialect=a/rules.json'], { files, stdin: poWith('Januar Maß Februar') });

  it('extends another, relative to itself', () => {
    const { stdout } = runWith({
      'a/rules.json': '\ufeff{ "extends": "./base.json", "words": { "Januar": "Jänner" } }',
      'a/base.json': '{ "language": "de_AT", "extends": "de_ch", "words": { "Februar": "Feber" } }',
    });
    expect(translationsIn(stdout)).toEqual(['Jänner Mass Feber']);
    expect(String(stdout)).toContain('Language: de_AT');
  });

  it.each([
    ['{\n  "language": "de",\n}', /rules.json:3:1: error: the rules are not valid JSON/],
    ['{ "language": 1, "words": 2 }', /rules.json: error: "language" .*\n.*"words"/],
    ['{ "extends": "rules.json" }', /"extends" goes round in a circle/],
    ['{ "extends": "none.json" }', /"extends" names .*none.json, which does not exist/],
  ])('is refused for %j', (text, message) => {
    const { status, stdout, stderr } = runWith({ 'a/rules.json': text });
    expect([status, stdout.length]).toEqual([1, 0]);
    expect(stderr).toMatch(message);
  });
});
