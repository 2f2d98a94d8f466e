import { parse, type ParserPlugin } from '@babel/parser';
import type { Node } from '@babel/types';

export type Dialect = 'JSX' | 'TypeScript' | 'TSX';

export type ParsedFile = ReturnType<typeof parse>;

/** What stopped the parser, or what it had to pass over. */
export interface SyntaxFault {
  readonly message: string;
  readonly line?: number | undefined;
}

const PLUGINS: Readonly<Record<Dialect, ParserPlugin[]>> = {
  JSX: ['jsx', ['flow', {}]],
  TypeScript: ['typescript'],
  TSX: ['typescript', 'jsx'],
};

function faultOf(error: unknown): SyntaxFault {
  if (error instanceof RangeError) return { message: 'the code is nested too deeply' };
  const { message, loc } = error as Error & { loc?: { line: number } };
  return { message: message.replace(/\.? \(\d+:\d+\)$/, ''), line: loc?.line };
}

/** Parses as leniently as Babel can. What it recovers from, such as a name declared twice, does not hide any string. */
export function parseFile(text: string, dialect: Dialect): { file: ParsedFile } | { fault: SyntaxFault } {
  try {
    const file = parse(text, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
      plugins: [...PLUGINS[dialect], 'decorators', 'decoratorAutoAccessors'],
    });
    return { file };
  } catch (error) {
    return { fault: faultOf(error) };
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value;
}

export function startOf(node: Node): number {
  return node.start ?? 0;
}

/** The nodes right below a node, in the order of the source. */
export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter(isNode)
    .sort((a, b) => startOf(a) - startOf(b));
}

/** Blanks the characters of JSX text that a scanner would take for the start of a string or a comment. */
export function maskJsxText(text: string, { program }: ParsedFile): string {
  let masked = '';
  const pending: Node[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of childrenOf(node).reverse()) pending.push(child);
    if (node.type !== 'JSXText') continue;
    masked += text.slice(masked.length, startOf(node));
    const content = text.slice(startOf(node), node.end ?? 0);
    masked += content.replace(/"[^"\n]*"|["'`/]/g, (match) => (match.length > 1 ? match : ' '));
  }
  return masked + text.slice(masked.length);
}
