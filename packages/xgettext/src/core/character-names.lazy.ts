import { CHARACTER_NAMES } from './character-names.generated.js';

let characters: Map<string, string> | undefined;

function readTable(): Map<string, string> {
  const table = new Map<string, string>();
  let name = '';
  for (const record of CHARACTER_NAMES.split(';')) {
    const [rest = '', point = ''] = record.slice(1).split(':');
    name = name.slice(0, parseInt(record.charAt(0), 36)) + rest;
    table.set(name, String.fromCodePoint(parseInt(point, 36)));
  }
  return table;
}

/** The character with a Unicode name, if it is a Latin, Greek or Cyrillic letter, punctuation or a common symbol. */
export function characterNamed(name: string): string | undefined {
  characters ??= readTable();
  return characters.get(name.toUpperCase());
}
