import type { Element, Node } from '@xmldom/xmldom';
import * as xpath from 'xpath';

/** The library's documented `parse` function, which its type declarations lack. */
interface Library {
  parse(expression: string): {
    evaluate(context: { node: Node; namespaces: (prefix: string) => string | null }): {
      toUnsortedArray?: () => Node[];
      stringValue(): string;
    };
  };
}

/** Evaluates XPath 1.0 with the namespace prefixes of the rule that it stands in. Throws if the expression is invalid. */
export function evaluate(expression: string, rule: Element, node: Node): Node[] | string {
  const namespaces = (prefix: string): string | null => rule.lookupNamespaceURI(prefix);
  const result = (xpath as unknown as Library).parse(expression).evaluate({ node, namespaces });
  return result.toUnsortedArray?.() ?? result.stringValue();
}
