/** XML forbids this character, so in a text it can safely enclose the name of an entity that is not expanded. */
const ENTITY_MARK = '\uffff';

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

export function entityMark(name: string): string {
  return ENTITY_MARK + name + ENTITY_MARK;
}

export function restoreEntities(text: string): string {
  return text.replace(/\uffff([^\uffff]*)\uffff/g, '&$1;');
}

export function escapeMarkup(text: string, characters = /[&<>]/g): string {
  return text.replace(characters, (character) => REFERENCES[character] ?? character);
}

function hexadecimal(text: string): string {
  return text.replace(
    /\r|[^\0-\x7f]/gu,
    (character) => `&#x${character.codePointAt(0)?.toString(16).toUpperCase()};`,
  );
}

/** In a file that declares no encoding, GNU keeps text and attribute values to ASCII. */
export function escapeText(text: string, toAscii: boolean): string {
  const escaped = restoreEntities(escapeMarkup(text));
  return toAscii ? hexadecimal(escaped) : escapeMarkup(escaped, /\r/g);
}

export function escapeAttribute(value: string, toAscii: boolean): string {
  const escaped = restoreEntities(escapeMarkup(value, /[&<>"\t\n\r]/g));
  return toAscii ? hexadecimal(escaped) : escaped;
}
