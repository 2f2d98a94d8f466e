import {
  createMessage,
  describeMessage,
  fail,
  isObject,
  mapDomains,
  splitKey,
  type Message,
} from '@msgkit/catalog-core';
import { Problems, resolveDuplicates, type ReadResult } from '@msgkit/po';
import { decodeAs } from '../common/decode.js';
import type { ReadOptions } from '../common/options.js';
import { createHeader, finishPairs } from '../common/pairs.js';
import { checkCharacters, declareUnicode } from '../common/unicode.js';
import { isString, isStrings, parseJson } from './parse.js';
import { fromRecord } from './records.js';

const MAX_DEPTH = 100;

function readRecords(records: readonly unknown[], options: ReadOptions, problems: Problems): ReadResult {
  const messages = records.map((record, index) => fromRecord(record, index, options.file));
  for (const message of messages) checkCharacters(message, problems);
  const catalog = mapDomains({ messages }, (members) =>
    declareUnicode(resolveDuplicates(members, options.allowDuplicates ?? false, problems), problems),
  );
  return { catalog, diagnostics: problems.list };
}

/** The messages of an object from keys to texts. Nested objects give keys such as `menu.open`. */
function fromEntries(
  object: Record<string, unknown>,
  path: readonly string[],
  file: string | undefined,
): Message[] {
  return Object.entries(object).flatMap(([name, value]) => {
    if (isObject(value) && path.length < MAX_DEPTH) return fromEntries(value, [...path, name], file);
    const source = splitKey([...path, name].join('.'));
    if (value === null || isString(value)) return createMessage({ ...source, msgstr: [value ?? ''] });
    if (isStrings(value) && value.length > 0)
      return createMessage({ ...source, msgidPlural: source.msgid, msgstr: value });
    return fail(
      'invalid-json',
      `the value of ${describeMessage(source)} is neither a text nor an array of plural forms`,
      { file },
    );
  });
}

function readTexts(
  texts: Record<string, unknown>,
  header: Message | undefined,
  options: ReadOptions,
  problems: Problems,
): ReadResult {
  const messages = fromEntries(texts, [], options.file);
  if (messages.some(({ msgidPlural }) => msgidPlural !== undefined)) {
    const message = 'this kind of JSON has no plural sources, so each msgid_plural repeats its msgid';
    problems.warn({}, { code: 'no-plural-source', message });
  }
  return finishPairs({ header, pairs: messages }, options, problems);
}

/** Reads the JSON of `writeJson`, the compiled JSON of `msgfmt --json`, or an object from keys to texts. */
export function readJson(bytes: Uint8Array, options: ReadOptions): ReadResult {
  const { file, charset = 'UTF-8' } = options;
  const problems = new Problems(file);
  const json = parseJson(decodeAs(charset, bytes, file), file);
  if (Array.isArray(json)) return readRecords(json, options, problems);
  if (!isObject(json))
    return fail('invalid-json', 'the file must hold an object from keys to texts, or a list of messages', {
      file,
      line: 1,
    });

  const { messages, version, language, pluralForms } = json;
  if (Array.isArray(messages) && !isString(messages[0])) return readRecords(messages, options, problems);
  if (typeof version !== 'number' || !isObject(messages))
    return readTexts(json, undefined, options, problems);
  if (version !== 1)
    fail('invalid-json', `this compiled catalog has version ${version}, and only 1 can be read`, { file });
  const header = createHeader(
    isString(language) ? language : options.locale,
    isString(pluralForms) ? pluralForms : undefined,
  );
  return readTexts(messages, header, options, problems);
}
