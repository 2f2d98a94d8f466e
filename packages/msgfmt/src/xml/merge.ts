import { describeMessage, fail } from '@msgkit/catalog-core';
import type { Element, Node } from '@xmldom/xmldom';
import type { Translations } from '../translations.js';
import { childrenOf, isElement, XML_NAMESPACE } from './nodes.js';
import type { XmlFile } from './parse.js';
import type { AppliedRules } from './rules.js';
import { sourceOf } from './source.js';

/** No XML file can hold these, not even as references. */
const FORBIDDEN = /[^\t\n\r -\ufffd]/;

/** Whether an element is one message: it is translatable, and so is all in it, as part of its text. */
function isMessage(element: Element, rules: AppliedRules): boolean {
  const belongs = (child: Node): boolean =>
    isElement(child)
      ? rules.isWithinText(child) && isMessage(child, rules)
      : child.nodeType !== child.PROCESSING_INSTRUCTION_NODE;
  return rules.isTranslatable(element) && childrenOf(element).every(belongs);
}

function findMessages(parent: Node, rules: AppliedRules): Element[] {
  return childrenOf(parent)
    .filter(isElement)
    .flatMap((element) => (isMessage(element, rules) ? [element] : findMessages(element, rules)));
}

/**
 * Puts a copy of each translated element right after it, so the last language ends up first. As in GNU, the copy has
 * `xml:lang` as its only attribute, and markup in a translation is plain text.
 */
export function addTranslations(
  { document, root, declaration }: XmlFile,
  rules: AppliedRules,
  languages: readonly Translations[],
): void {
  const messages = findMessages(document, rules)
    .filter((element) => element !== root)
    .map((element) => ({ element, source: sourceOf(element, rules, declaration.encoding === undefined) }));
  for (const { element, source } of messages) {
    for (const { locale, find } of languages) {
      const translation = find(source);
      if (translation === undefined) continue;
      if (FORBIDDEN.test(translation))
        fail(
          'unsupported-message',
          `the ${locale} translation of ${describeMessage(source)} has a character that XML forbids`,
        );
      const copy = document.createElementNS(element.namespaceURI, element.tagName);
      copy.setAttributeNS(XML_NAMESPACE, 'xml:lang', locale);
      copy.appendChild(document.createTextNode(translation));
      element.parentNode?.insertBefore(copy, element.nextSibling);
    }
  }
}
