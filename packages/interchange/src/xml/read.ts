import { fail } from '@msgkit/catalog-core';
import { SaxesParser } from 'saxes';
import { decodeAs } from '../common/decode.js';
import type { ReadOptions } from '../common/options.js';

export interface Element {
  /** Without any namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  readonly children: (Element | string)[];
}

export interface XmlHandler {
  /** Sees each element outside the gathered ones as it opens, and says whether to gather it with all that it holds. */
  open(element: Element, depth: number): boolean;
  gathered(element: Element): void;
}

/** Far beyond any real file, and well within the call stack of the functions that walk elements. */
const MAX_DEPTH = 200;
const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;

/**
 * The parser files each attribute under its name, which takes V8 many times as long for a string that was cut from the
 * file as for a literal. With one of these on nearly every element, that is a third of the time of parsing.
 */
const FREQUENT_ATTRIBUTES = ['xml:lang', 'lang', 'type', 'id', 'tuid', 'state', 'approved', 'xml:space'];

function decodeXml(bytes: Uint8Array, { file, charset }: ReadOptions): string {
  const declared = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
  // If a declaration of UTF-16 can be read as ASCII, the file has since been saved as something else.
  const name = declared === undefined || /^utf-?16/i.test(declared) ? 'UTF-8' : declared;
  // A blank line before the declaration is a common slip. Swapping the two keeps the line numbers.
  return decodeAs(charset ?? name, bytes, file).replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
}

function failToParse(error: Error, parser: SaxesParser, file: string | undefined): never {
  const cause = error.message.replace(/^\d+:\d+: |\.$/g, '');
  const fix = cause.includes('entity')
    ? 'write "&" as &amp;, and other characters as themselves: entities that a DOCTYPE declares are never expanded'
    : undefined;
  return fail('invalid-xml', `invalid XML: ${cause}`, {
    file,
    line: parser.line,
    column: Math.max(parser.column, 1),
    fix,
  });
}

/**
 * Streams an XML file, so that only one gathered element is in memory at a time. The parser knows the five standard
 * entities and no others, so it never opens a DTD and nothing can expand.
 */
export function readXml(bytes: Uint8Array, options: ReadOptions, handler: XmlHandler): void {
  const parser = new SaxesParser();
  const gathering: Element[] = [];
  let current: Element | undefined;
  let depth = 0;
  const addText = (text: string): void => void current?.children.push(text);

  parser.on('error', (error) => failToParse(error, parser, options.file));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('processinginstruction', ({ target, body }) => {
    if (target === 'char' && /^[\da-f]{1,4}$/.test(body))
      addText(String.fromCharCode(Number.parseInt(body, 16)));
  });
  parser.on('attribute', (attribute) => {
    attribute.name = FREQUENT_ATTRIBUTES.find((name) => name === attribute.name) ?? attribute.name;
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (depth === MAX_DEPTH) parser.fail(`elements are nested more than ${MAX_DEPTH} deep`);
    const element: Element = {
      name: name.slice(name.indexOf(':') + 1),
      attributes,
      line: parser.line,
      children: [],
    };
    current?.children.push(element);
    if (current || handler.open(element, depth)) gathering.push((current = element));
    depth++;
  });
  parser.on('closetag', () => {
    depth--;
    const element = gathering.pop();
    current = gathering.at(-1);
    if (element && !current) handler.gathered(element);
  });
  parser.write(decodeXml(bytes, options)).close();
}

export function childElements(parent: Element, name: string): Element[] {
  return parent.children.filter(
    (child): child is Element => typeof child !== 'string' && child.name === name,
  );
}

/**
 * The text in an element. An inline code gives the markup or placeholder that it holds, which is how that stands in a
 * msgid, or else its `equiv-text`.
 */
export function textOf(element: Element | undefined): string {
  let text = '';
  for (const child of element?.children ?? []) text += typeof child === 'string' ? child : textOf(child);
  return text || (element?.attributes['equiv-text'] ?? '');
}
