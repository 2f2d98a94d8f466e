// The data categories of the W3C's Internationalization Tag Set 2.0 that decide what a message is, with gettext's extensions.
import type { Diagnostic } from '@msgkit/catalog-core';
import type { Document, Element, Node } from '@xmldom/xmldom';
import { childrenOf, inherited, isElement, XML_NAMESPACE } from './nodes.js';
import { evaluate } from './xpath.js';

export const ITS_NAMESPACE = 'http://www.w3.org/2005/11/its';

const CATEGORIES = [
  'translateRule',
  'withinTextRule',
  'preserveSpaceRule',
  'escapeRule',
  'contextRule',
] as const;
type Category = (typeof CATEGORIES)[number];

/** The rules of an ITS file, applied to one document. Attributes in the document overrule them. */
export class AppliedRules {
  readonly diagnostics: Diagnostic[] = [];
  readonly #file: string | undefined;
  /** For each category, the last rule that selects a node. */
  readonly #rules = new Map<string | null, Map<Node, Element>>(CATEGORIES.map((name) => [name, new Map()]));

  constructor(rules: Element, document: Document, file?: string) {
    this.#file = file;
    for (const rule of childrenOf(rules).filter(isElement)) {
      const selected = this.#rules.get(rule.localName);
      const nodes = selected && this.#evaluate(rule, 'selector', document);
      if (Array.isArray(nodes)) for (const node of nodes) selected?.set(node, rule);
    }
  }

  isTranslatable(element: Element): boolean {
    const own = (holder: Element): string | undefined =>
      holder.getAttributeNS(ITS_NAMESPACE, 'translate') ?? this.#value('translateRule', holder, 'translate');
    return (inherited(element, own) ?? 'yes') === 'yes';
  }

  /** Whether an element is markup inside the text of its parent. */
  isWithinText(element: Element): boolean {
    return (
      (element.getAttributeNS(ITS_NAMESPACE, 'withinText') ??
        this.#value('withinTextRule', element, 'withinText')) === 'yes'
    );
  }

  /** `preserve`, `trim`, `paragraph`, or else the default. */
  spaceOf(element: Element): string | undefined {
    return inherited(
      element,
      (holder) =>
        holder.getAttributeNS(XML_NAMESPACE, 'space') ?? this.#value('preserveSpaceRule', holder, 'space'),
    );
  }

  isEscaped(element: Element): boolean {
    return inherited(element, (holder) => this.#value('escapeRule', holder, 'escape')) !== 'no';
  }

  /** What a pointer of the element's context rule leads to, if it has one. */
  follow(pointer: 'contextPointer' | 'textPointer', element: Element): Node[] | string | undefined {
    const rule = this.#rules.get('contextRule')?.get(element);
    return rule?.hasAttribute(pointer) ? this.#evaluate(rule, pointer, element) : undefined;
  }

  #value(category: Category, element: Element, attribute: string): string | undefined {
    return this.#rules.get(category)?.get(element)?.getAttribute(attribute) ?? undefined;
  }

  /** As in GNU, a broken rule does not stop the others. */
  #evaluate(rule: Element, attribute: string, node: Node): Node[] | string | undefined {
    const expression = rule.getAttribute(attribute) ?? '';
    try {
      return evaluate(expression, rule, node);
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      const message = `cannot evaluate XPath expression ${JSON.stringify(expression)}: ${cause}`;
      if (!this.diagnostics.some((known) => known.message === message))
        this.diagnostics.push({ file: this.#file, code: 'invalid-xpath', severity: 'warning', message });
      return undefined;
    }
  }
}
