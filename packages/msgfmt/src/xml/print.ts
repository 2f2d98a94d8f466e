import { findCharset, UTF8 } from '@msgkit/charsets';
import type { Element, Node } from '@xmldom/xmldom';
import { escapeAttribute, escapeText } from './escape.js';
import { childrenOf, isCharacterData, isElement, isNamespaceDeclaration, isText } from './nodes.js';
import type { XmlFile } from './parse.js';

/** GNU indents no further than this many levels. */
const MAX_INDENT = 30;

function printStartTag(element: Element, toAscii: boolean): string {
  const attributes = [...element.attributes]
    .sort((a, b) => Number(isNamespaceDeclaration(b)) - Number(isNamespaceDeclaration(a)))
    .map(({ name, value }) => ` ${name}="${escapeAttribute(value, toAscii)}"`);
  return `<${element.tagName}${attributes.join('')}`;
}

/** Children get lines of their own, unless there is text among them or around them, in which case there is no `depth`. */
function printElement(element: Element, toAscii: boolean, depth: number | undefined): string {
  const start = printStartTag(element, toAscii);
  const children = childrenOf(element);
  if (children.length === 0) return `${start}/>`;
  const newLine = (level: number): string => `\n${'  '.repeat(Math.min(level, MAX_INDENT))}`;
  const content =
    depth === undefined || children.some(isCharacterData)
      ? children.map((child) => printNode(child, toAscii, undefined))
      : [
          ...children.map((child) => newLine(depth + 1) + printNode(child, toAscii, depth + 1)),
          newLine(depth),
        ];
  return `${start}>${content.join('')}</${element.tagName}>`;
}

function printNode(node: Node, toAscii: boolean, depth: number | undefined): string {
  if (isElement(node)) return printElement(node, toAscii, depth);
  const text = node.nodeValue ?? '';
  if (isText(node)) return escapeText(text, toAscii);
  if (node.nodeType === node.CDATA_SECTION_NODE) return `<![CDATA[${text}]]>`;
  return node.nodeType === node.COMMENT_NODE ? `<!--${text}-->` : `<?${node.nodeName}${text && ' '}${text}?>`;
}

/** The bytes of a file, laid out as GNU does and in its declared encoding. A file in UTF-16 becomes UTF-8. */
export function printXml({ document, declaration, doctype }: XmlFile): Uint8Array {
  const { version = '1.0', encoding: declared, standalone } = declaration;
  const charset = declared === undefined ? undefined : findCharset(declared);
  const encoding = declared && (charset ? declared : UTF8.name);
  const fields = Object.entries({ version, encoding, standalone }).filter(([, value]) => value);
  const lines = childrenOf(document).map((node) => printNode(node, encoding === undefined, 0));
  if (doctype) lines.splice(doctype.position, 0, doctype.text);
  const text = `<?xml${fields.map(([name, value]) => ` ${name}="${value}"`).join('')}?>\n${lines.join('\n')}\n`;
  if (!charset || charset === UTF8) return UTF8.encode(text);
  const fitted = text.replace(/[^\0-\x7f]/gu, (character) =>
    charset.encode(character) ? character : `&#${character.codePointAt(0)};`,
  );
  return charset.encode(fitted) ?? UTF8.encode(fitted);
}
