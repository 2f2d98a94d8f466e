// gettext's locating rules, which say what ITS rules a file goes by.
import type { Element } from '@xmldom/xmldom';
import { childrenOf, isElement } from './nodes.js';

export interface LocatingRule<Target> {
  readonly name: string | undefined;
  /** A shell pattern for the file's name. */
  readonly pattern: string;
  /** What the root element must be, if that matters. */
  readonly localName?: string | undefined;
  readonly namespace?: string | undefined;
  readonly target: Target;
}

/** What to find rules for. A `language` takes the place of the file's name. */
export interface Subject {
  readonly baseName: string;
  readonly language: string | undefined;
  readonly root: Element;
}

/** The rules of a `.loc` file, each with the name of its ITS file. */
export function readLocatingRules(root: Element): LocatingRule<string>[] {
  const children = (parent: Element, name: string): Element[] =>
    childrenOf(parent)
      .filter(isElement)
      .filter(({ localName }) => localName === name);
  return children(root, 'locatingRule').flatMap((rule) =>
    [...children(rule, 'documentRule'), rule].flatMap((holder) => {
      const read = (element: Element, name: string): string | undefined =>
        element.getAttribute(name) ?? undefined;
      const [pattern, target] = [read(rule, 'pattern'), read(holder, 'target')];
      if (pattern === undefined || target === undefined) return [];
      return {
        name: read(rule, 'name'),
        pattern,
        localName: read(holder, 'localName'),
        namespace: read(holder, 'ns'),
        target,
      };
    }),
  );
}

/** A backward range such as `z-a` is empty to a shell, and a syntax error to JavaScript. */
function classMembers(members: string): string {
  return members
    .replace(/[^]-[^]/g, (range) => (range.charAt(0) > range.charAt(2) ? '' : range))
    .replaceAll('\\', '\\\\');
}

function matchesPattern(name: string, pattern: string): boolean {
  const source = pattern.replace(
    /\*+|\[(!?)([^\]]+)\]|[^\w]/g,
    (token, negated?: string, members?: string) => {
      if (members !== undefined) return `[${negated ? '^' : ''}${classMembers(members)}]`;
      if (token === '?') return '.';
      return token.startsWith('*') ? '.*' : `\\${token}`;
    },
  );
  return new RegExp(`^${source}$`, 's').test(name);
}

export function applies(rule: LocatingRule<unknown>, { baseName, language, root }: Subject): boolean {
  const isNamed =
    language === undefined
      ? matchesPattern(baseName.replace(/(?:\.in)+$/, ''), rule.pattern)
      : rule.name?.toLowerCase() === language.toLowerCase();
  return (
    isNamed &&
    (rule.localName === undefined || rule.localName === root.localName) &&
    (rule.namespace === undefined || rule.namespace === root.namespaceURI)
  );
}
