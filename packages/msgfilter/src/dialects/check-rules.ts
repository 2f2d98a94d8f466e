import { isObject, throwIfErrors, type Diagnostic } from '@msgkit/catalog-core';
import { findPluralFault, parseLocale, parsePluralForms } from '@msgkit/plural';
import { DIALECT_NAMES, findDialectName } from './names.js';
import { compilePattern, type DialectRules } from './rules.js';

/** Phrases become regular expressions, and the engine refuses a huge one only when it first runs. */
const MAX_PHRASE_LENGTH = 1000;

/** Gives the mistakes in a value. `key` is the path to it, such as `patterns[0].match`. */
type Check = (value: unknown, key: string) => string[];

function expectation(key: string, met: boolean, expected: string): string[] {
  return met ? [] : [`${key === '' ? 'the rules' : `"${key}"`} must be ${expected}`];
}

function text(expected: string, accepts: (value: string) => boolean = () => true): Check {
  return (value, key) => expectation(key, typeof value === 'string' && accepts(value), expected);
}

function listOf(check: Check): Check {
  return (value, key) =>
    Array.isArray(value)
      ? value.flatMap((item, index) => check(item, `${key}[${index}]`))
      : expectation(key, false, 'an array');
}

function checkFields(
  value: unknown,
  key: string,
  checks: Record<string, Check>,
  required: string[],
): string[] {
  if (!isObject(value)) return expectation(key, false, 'an object');
  const path = (name: string): string => (key === '' ? name : `${key}.${name}`);
  const missing = required
    .filter((name) => value[name] === undefined)
    .map((name) => `"${path(name)}" is missing`);
  const wrong = Object.entries(value).flatMap(([name, field]) => {
    const check = Object.hasOwn(checks, name) ? checks[name] : undefined;
    if (!check) return [`unknown key "${path(name)}"; the keys are ${Object.keys(checks).join(', ')}`];
    return field === undefined ? [] : check(field, path(name));
  });
  return [...missing, ...wrong];
}

function checkPhrase(value: unknown, key: string): string[] {
  if (typeof value === 'string' && value.length > MAX_PHRASE_LENGTH)
    return expectation(key, false, `at most ${MAX_PHRASE_LENGTH} characters long`);
  return text('a string that is not empty', (phrase) => phrase !== '')(value, key);
}

function checkWords(value: unknown, key: string): string[] {
  if (!isObject(value)) return expectation(key, false, 'an object of words and their replacements');
  return Object.entries(value).flatMap(([word, replacement]) =>
    word === '' || word.length > MAX_PHRASE_LENGTH
      ? [`"${key}" has ${word === '' ? 'an empty word' : `a phrase of over ${MAX_PHRASE_LENGTH} characters`}`]
      : checkPhrase(replacement, `${key}.${word}`),
  );
}

function checkExpression(value: unknown, key: string): string[] {
  if (typeof value !== 'string' || value === '') return checkPhrase(value, key);
  try {
    compilePattern({ match: value, replace: '' }).test('');
    return [];
  } catch (error) {
    return expectation(key, false, `a regular expression (${String(error).split(': ').at(-1)})`);
  }
}

function checkPattern(value: unknown, key: string): string[] {
  const ignoreCase: Check = (flag, path) => expectation(path, typeof flag === 'boolean', 'true or false');
  const checks = { match: checkExpression, replace: text('a string'), ignoreCase };
  return checkFields(value, key, checks, ['match', 'replace']);
}

function isPluralRule(value: string): boolean {
  const rule = parsePluralForms(value);
  return rule !== undefined && !value.includes('\n') && findPluralFault(rule) === undefined;
}

function checkBase(value: unknown, key: string): string[] {
  if (isObject(value)) return findMistakes(value, key);
  const isBuiltIn = (name: string): boolean => findDialectName(name) === name;
  return text(`one of ${DIALECT_NAMES.join(', ')}, or other rules`, isBuiltIn)(value, key);
}

function findMistakes(value: unknown, key: string): string[] {
  const checks = {
    language: text('a language code such as "de_AT"', (code) => parseLocale(code) !== undefined),
    pluralForms: text('a rule such as "nplurals=2; plural=(n != 1);"', isPluralRule),
    extends: checkBase,
    words: checkWords,
    patterns: listOf(checkPattern),
    exceptions: listOf(checkPhrase),
    review: listOf(checkPhrase),
  };
  return checkFields(value, key, checks, isObject(value) && value.extends !== undefined ? [] : ['language']);
}

/** Throws a `CatalogError` that names each mistake with its key. */
export function checkRules(value: unknown, file?: string): asserts value is DialectRules {
  const diagnostics = findMistakes(value, '').map((message): Diagnostic => ({
    code: 'invalid-rules',
    severity: 'error',
    message,
    file,
  }));
  throwIfErrors(diagnostics);
}
