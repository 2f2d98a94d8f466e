// The msgid and context of an element, as xgettext extracts them.
import type { Source } from '@msgkit/catalog-core';
import type { Element, Node } from '@xmldom/xmldom';
import { escapeAttribute, escapeMarkup, restoreEntities } from './escape.js';
import { childrenOf, isCharacterData, isElement, isNamespaceDeclaration } from './nodes.js';
import type { AppliedRules } from './rules.js';

interface TextStyle {
  readonly space: string | undefined;
  readonly escaped: boolean;
  /** The file declares no encoding. */
  readonly toAscii: boolean;
}

function collapse(text: string): string {
  return text.replace(/[ \t\n]+/g, ' ');
}

function trim(text: string): string {
  return text.replace(/^[ \t\n]+|(?<![ \t\n])[ \t\n]+$/g, '');
}

/** GNU treats each run of text between two tags on its own. */
function normalizeSpace(text: string, space: string | undefined, isFirst: boolean, isLast: boolean): string {
  if (space === 'preserve') return text;
  if (space === 'trim') return trim(text);
  if (space === 'paragraph')
    return trim(text)
      .split(/\n[ \t\n]*\n/)
      .map((paragraph) => collapse(trim(paragraph)))
      .join('\n\n');
  const collapsed = isFirst ? collapse(text).replace(/^ /, '') : collapse(text);
  return isLast ? collapsed.replace(/(?<=[^]) $/, '') : collapsed;
}

/** Inner tags lose their namespace prefixes. */
function markupOf(element: Element, style: TextStyle): string {
  const attributes = [...element.attributes]
    .filter((attribute) => !isNamespaceDeclaration(attribute))
    .map(({ localName, value }) => {
      return ` ${localName}="${normalizeSpace(escapeAttribute(value, style.toAscii), style.space, true, true)}"`;
    });
  const content = contentOf(element, style);
  return `<${element.localName}${attributes.join('')}${content === '' ? '/>' : `>${content}</${element.localName}>`}`;
}

function textOf(node: Node, { space, escaped }: TextStyle): string {
  const text = node.nodeValue ?? '';
  return restoreEntities(
    normalizeSpace(escaped ? escapeMarkup(text) : text, space, !node.previousSibling, !node.nextSibling),
  );
}

function contentOf(node: Node, style: TextStyle): string {
  if (!isElement(node)) return textOf(node, style);
  const pieces = childrenOf(node).map((child) => {
    if (isElement(child)) return markupOf(child, style);
    return isCharacterData(child) ? textOf(child, style) : '';
  });
  return pieces.join('');
}

export function sourceOf(element: Element, rules: AppliedRules, toAscii: boolean): Source {
  const style = { space: rules.spaceOf(element), escaped: rules.isEscaped(element), toAscii };
  const pointedText = (found: Node[] | string | undefined): string | undefined =>
    Array.isArray(found)
      ? found.map((node) => contentOf(node, { ...style, space: 'preserve' })).join('')
      : found;
  return {
    msgctxt: pointedText(rules.follow('contextPointer', element)),
    msgid: pointedText(rules.follow('textPointer', element)) ?? contentOf(element, style),
  };
}
