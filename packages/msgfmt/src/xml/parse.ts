// Builds the tree that GNU works on. saxes never opens a DTD or an entity, and references to entities stay references.
import { fail } from '@msgkit/catalog-core';
import { decodeMarked, findCharset, findRawByte, UTF8 } from '@msgkit/charsets';
import { DOMImplementation, type Document, type Element } from '@xmldom/xmldom';
import { SaxesParser, type SaxesTagNS, type XMLDecl } from 'saxes';
import { BlankFilter } from './blanks.js';
import { parseDoctype, type Doctype } from './doctype.js';
import { entityMark } from './escape.js';

export interface XmlFile {
  readonly document: Document;
  readonly root: Element;
  readonly declaration: XMLDecl;
  /** The DOCTYPE, and how many comments and instructions stand before it. */
  readonly doctype?: { readonly text: string; readonly position: number } | undefined;
}

/** Far beyond any real file, and well within the call stack of the functions that walk elements. */
const MAX_DEPTH = 256;
const DECLARED_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;

function decode(bytes: Uint8Array, file: string | undefined): string {
  const name = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1] ?? UTF8.name;
  const text = decodeMarked(bytes) ?? findCharset(name)?.decode(bytes);
  if (text === undefined) fail('invalid-xml', `unknown encoding "${name}"`, { file, line: 1 });
  const fault = findRawByte(text);
  if (fault < 0) return text;
  return fail('invalid-xml', `these bytes are not valid ${name}`, {
    file,
    line: text.slice(0, fault).split('\n').length,
  });
}

/** Nothing for a name such as `a:1`, which the parser lets through and the DOM does not. */
function createElement(document: Document, { uri, name, attributes }: SaxesTagNS): Element | undefined {
  try {
    const element = document.createElementNS(uri || null, name);
    for (const attribute of Object.values(attributes))
      element.setAttributeNS(attribute.uri || null, attribute.name, attribute.value);
    return element;
  } catch {
    return undefined;
  }
}

/** Reads an XML file, without the blanks that only indent it. Throws a `CatalogError` unless it is well-formed. */
export function parseXml(input: Uint8Array | string, file?: string): XmlFile {
  const parser = new SaxesParser({ xmlns: true });
  const document = new DOMImplementation().createDocument(null, '');
  const open: Element[] = [];
  const parent = (): Document | Element => open.at(-1) ?? document;
  const blanks = new BlankFilter();
  let declaration: XMLDecl = {};
  let doctype: (Doctype & { position: number }) | undefined;

  const refuse = (cause: string): never =>
    fail('invalid-xml', `invalid XML: ${cause}`, {
      file,
      line: parser.line,
      column: Math.max(parser.column, 1),
    });
  parser.ENTITIES = new Proxy(parser.ENTITIES, {
    get: (standard, name: string) =>
      standard[name] ?? (doctype?.mayDeclare(name) ? entityMark(name) : undefined),
  });
  parser.on('error', ({ message }) => refuse(message.replace(/^\d+:\d+: |\.$/g, '')));
  parser.on('xmldecl', (found) => (declaration = { ...found }));
  parser.on('doctype', (text) => {
    doctype = { ...parseDoctype(text), position: document.childNodes.length };
    blanks.declared = doctype.holdsText;
  });
  parser.on('comment', (text) => parent().appendChild(document.createComment(text)));
  parser.on('cdata', (text) => parent().appendChild(document.createCDATASection(text)));
  parser.on('processinginstruction', ({ target, body }) =>
    parent().appendChild(document.createProcessingInstruction(target, body)),
  );
  const source = typeof input === 'string' ? input : decode(input, file);
  parser.on('text', (text) => {
    const element = open.at(-1);
    if (element && blanks.keeps(text, element, source[parser.position] === '/'))
      element.appendChild(document.createTextNode(text));
  });
  parser.on('opentag', (tag) => {
    if (open.length >= MAX_DEPTH) refuse(`elements are nested more than ${MAX_DEPTH} deep`);
    const element = createElement(document, tag) ?? refuse(`malformed name in the tag ${tag.name}`);
    parent().appendChild(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.write(source).close();
  return { document, root: document.documentElement ?? refuse('no root element'), declaration, doctype };
}
