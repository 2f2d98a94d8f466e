import { createMessage, fail, isObject, type Message, type Source } from '@msgkit/catalog-core';
import { isString, isStrings, withoutNulls } from './parse.js';

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

function isSource(value: unknown): boolean {
  return (
    isObject(value) &&
    isString(value.msgid) &&
    isString(value.msgctxt ?? '') &&
    isString(value.msgidPlural ?? '')
  );
}

function isReference(value: unknown): boolean {
  return (
    isObject(value) && isString(value.file) && (value.line === undefined || Number.isSafeInteger(value.line))
  );
}

const STRING: Rule = ['a string', isString];
const STRINGS: Rule = ['an array of strings', isStrings];
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const RULES = new Map<string, Rule>([
  ['msgctxt', STRING],
  ['msgid', STRING],
  ['msgidPlural', STRING],
  [
    'msgstr',
    ['a string or an array of strings', (value) => isString(value) || (isStrings(value) && value.length > 0)],
  ],
  ['fuzzy', BOOLEAN],
  ['flags', ['an array of one-line strings', (value) => isStrings(value) && !/[\r\n]/.test(value.join(''))]],
  ['comments', STRINGS],
  ['extractedComments', STRINGS],
  [
    'references',
    [
      'an array of { file, line }',
      (value) =>
        Array.isArray(value) && value.every((item) => isReference(item) && !/[\r\n]/.test(item.file)),
    ],
  ],
  ['previous', ['an object with a msgid', isSource]],
  ['obsolete', BOOLEAN],
  ['domain', STRING],
  // `JSON.stringify` of a parsed catalog has this too.
  ['origin', ['an object', isObject]],
]);

/** The message in one record of the JSON that `writeJson` makes. */
export function fromRecord(item: unknown, index: number, file: string | undefined): Message {
  const record = withoutNulls(item);
  const refuse = (cause: string): never => fail('invalid-json', `messages[${index}] ${cause}`, { file });
  if (!isObject(record) || record.msgid === undefined) return refuse('must be an object with a "msgid"');
  if (record.previous) record.previous = withoutNulls(record.previous);
  if (Array.isArray(record.references)) record.references = record.references.map(withoutNulls);
  for (const [name, value] of Object.entries(record)) {
    const [expected, accepts] =
      RULES.get(name) ?? refuse(`has the unknown field "${name}"; there are ${[...RULES.keys()].join(', ')}`);
    if (!accepts(value)) refuse(`has a "${name}" that is not ${expected}`);
  }
  const fields = {
    ...record,
    origin: undefined,
    ...(isString(record.msgstr) && { msgstr: [record.msgstr] }),
  };
  const message = createMessage(fields as Partial<Message> & Source);
  return message.msgidPlural === undefined && message.msgstr.length > 1
    ? refuse('has plural forms but no "msgidPlural"')
    : message;
}
