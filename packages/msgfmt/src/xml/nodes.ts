import type { Element, Node } from '@xmldom/xmldom';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

export function isElement(node: Node | null): node is Element {
  return node !== null && node.nodeType === node.ELEMENT_NODE;
}

export function isText(node: Node | null): boolean {
  return node !== null && node.nodeType === node.TEXT_NODE;
}

/** Text, plain or in a CDATA section. */
export function isCharacterData(node: Node): boolean {
  return isText(node) || node.nodeType === node.CDATA_SECTION_NODE;
}

export function isNamespaceDeclaration({ nodeName }: Node): boolean {
  return /^xmlns(?::|$)/.test(nodeName);
}

export function childrenOf(node: Node): Node[] {
  return [...node.childNodes];
}

/** The first answer that an element or one of its ancestors gives. */
export function inherited<Value>(
  node: Node | null,
  ask: (element: Element) => Value | undefined,
): Value | undefined {
  return isElement(node) ? (ask(node) ?? inherited(node.parentNode, ask)) : undefined;
}
