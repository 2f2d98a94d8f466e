export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

type Attributes = Readonly<Record<string, string | undefined>>;

/** A parser would turn a bare carriage return into a line feed. */
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

/** XML 1.0 has no way to write most control characters, so they become instructions, which other programs skip. */
function escapeText(text: string): string {
  return text.replace(
    /[&<>\0-\x08\v-\x1f\ufffe\uffff]/g,
    (character) => REFERENCES[character] ?? `<?char ${character.charCodeAt(0).toString(16)}?>`,
  );
}

export function startTag(name: string, attributes: Attributes = {}): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined)
      tag += ` ${key}="${value.replace(/[&<"]/g, (character) => REFERENCES[character] ?? '')}"`;
  }
  return `${tag}>`;
}

/** An element that holds text. */
export function textElement(name: string, attributes: Attributes, text: string): string {
  return `${startTag(name, attributes)}${escapeText(text)}</${name}>`;
}

/** The lines of an element that holds the given lines, indented. */
export function blockElement(name: string, attributes: Attributes, lines: readonly string[]): string[] {
  return [startTag(name, attributes), ...lines.map((line) => `  ${line}`), `</${name}>`];
}
