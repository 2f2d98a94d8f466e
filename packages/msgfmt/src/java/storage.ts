import { keyOf, type Message } from '@msgkit/catalog-core';
import { layOutKeys, type HashTable } from './hash-table.js';
import { javaString, javaStrings, javaTranslation } from './literals.js';

/** How a class keeps its messages in the field `table`. All code is in lines, without outer indentation. */
export interface Storage {
  readonly type: string;
  readonly creation: string;
  /** For each message, the statements that store it in `t`. */
  readonly entries: readonly (readonly string[])[];
  /** How many entries fit one method, whose code the JVM limits to 64 KiB. */
  readonly entriesPerMethod: number;
  /** How many indices are too large for an instruction, and so take room among the class's constants. */
  readonly largeIndices: number;
  readonly pluralTable: { readonly type: string; readonly body: readonly string[] };
  /** The bodies of the methods that find `msgid` and that list the keys. */
  readonly lookup: readonly string[];
  readonly keys: readonly string[];
  /** The expression by which `handleGetObject` finds `msgid` in a class that has a `lookup` method. */
  readonly lookupCall: string;
}

const MAX_INLINE_INDEX = 32_767;

/** For `--java`: a Hashtable that is filled when the class loads. */
export function hashtableStorage(messages: readonly Message[]): Storage {
  const type = 'java.util.Hashtable';
  const plurals = messages.flatMap((message) =>
    message.msgidPlural === undefined
      ? []
      : `p.put(${javaString(keyOf(message))},${javaString(message.msgidPlural)});`,
  );
  return {
    type,
    creation: `new ${type}()`,
    entries: messages.map((message) => [`t.put(${javaString(keyOf(message))},${javaTranslation(message)});`]),
    entriesPerMethod: 1500,
    largeIndices: 0,
    pluralTable: { type, body: [`${type} p = new ${type}();`, ...plurals, 'return p;'] },
    lookup: ['return table.get(msgid);'],
    keys: ['return table.keys();'],
    lookupCall: 'table.get(msgid)',
  };
}

function arrayLookup({ size, hasCollisions }: HashTable): string[] {
  const start = ['int hash_val = msgid.hashCode() & 0x7fffffff;', `int idx = (hash_val % ${size}) << 1;`];
  const fetch = 'java.lang.Object found = table[idx];';
  if (!hasCollisions)
    return [
      ...start,
      fetch,
      'if (found != null && msgid.equals(found))',
      '  return table[idx + 1];',
      'return null;',
    ];
  const probe = [
    fetch,
    'if (found == null)',
    '  return null;',
    'if (msgid.equals(found))',
    '  return table[idx + 1];',
  ];
  const advance = ['idx += incr;', `if (idx >= ${2 * size})`, `  idx -= ${2 * size};`];
  return [
    ...start,
    '{',
    ...indent(probe),
    '}',
    `int incr = ((hash_val % ${size - 2}) + 1) << 1;`,
    'for (;;) {',
    ...indent([...advance, ...probe]),
    '}',
  ];
}

function arrayKeys(length: number): string[] {
  const whileEmpty = `while (idx < ${length} && table[idx] == null)`;
  return [
    'return',
    '  new java.util.Enumeration() {',
    '    private int idx = 0;',
    `    { ${whileEmpty} idx += 2; }`,
    '    public boolean hasMoreElements () {',
    `      return (idx < ${length});`,
    '    }',
    '    public java.lang.Object nextElement () {',
    '      java.lang.Object key = table[idx];',
    `      do idx += 2; ${whileEmpty};`,
    '      return key;',
    '    }',
    '  };',
  ];
}

/** For `--java2`: an array of keys and translations in turn, hashed in advance. */
export function arrayStorage(messages: readonly Message[]): Storage {
  const table = layOutKeys(messages.map(keyOf));
  const placed = messages
    .map((message, key) => ({ message, index: 2 * (table.slots[key] ?? 0) }))
    .sort((a, b) => a.index - b.index);
  const plurals = placed.flatMap(({ message }) => message.msgidPlural ?? []);
  const element = plurals.length > 0 ? 'java.lang.Object' : 'java.lang.String';
  return {
    type: `${element}[]`,
    creation: `new ${element}[${2 * table.size}]`,
    entries: placed.map(({ message, index }) => [
      `t[${index}] = ${javaString(keyOf(message))};`,
      `t[${index + 1}] = ${javaTranslation(message)};`,
    ]),
    entriesPerMethod: 1000,
    largeIndices: 2 * placed.filter(({ index }) => index > MAX_INLINE_INDEX).length,
    pluralTable: { type: 'java.lang.String[]', body: [`return ${javaStrings(plurals)};`] },
    lookup: arrayLookup(table),
    keys: arrayKeys(2 * table.size),
    lookupCall: 'lookup(msgid)',
  };
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
