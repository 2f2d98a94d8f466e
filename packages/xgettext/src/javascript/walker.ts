import type { CallExpression, NewExpression, Node, OptionalCallExpression } from '@babel/types';
import { Call } from '../core/call.js';
import type { FormatContext } from '../core/flags.js';
import { hasDottedKeywords } from '../core/keywords.js';
import { Lines } from '../core/lines.js';
import type { Scan } from '../core/scan.js';
import { CommentFeed } from './comment-feed.js';
import { calleeName, constantString, describeNonConstant, qualifiedName } from './constants.js';
import { childrenOf, startOf, type ParsedFile } from './syntax-tree.js';

type CallNode = CallExpression | OptionalCallExpression | NewExpression;
type Step = () => void;

/** Finds the calls in a syntax tree. It keeps its own stack of steps, since generated code nests without limit. */
export class TreeWalker {
  readonly #scan: Scan;
  readonly #file: ParsedFile;
  readonly #lines: Lines;
  readonly #feed: CommentFeed;
  readonly #hasDottedKeywords: boolean;
  readonly #steps: Step[] = [];

  constructor(text: string, file: ParsedFile, scan: Scan) {
    this.#scan = scan;
    this.#file = file;
    this.#hasDottedKeywords = hasDottedKeywords(scan.keywords);
    this.#lines = new Lines(text);
    this.#feed = new CommentFeed(text, this.#lines, file.comments ?? [], scan.comments);
  }

  run(): void {
    this.#visit(this.#file.program, undefined);
    for (let step = this.#steps.pop(); step; step = this.#steps.pop()) step();
  }

  /** Has these steps taken next, in their order. */
  #schedule(steps: Step[]): void {
    for (const step of steps.reverse()) this.#steps.push(step);
  }

  #visit(node: Node, formats: FormatContext): void {
    if (
      node.type === 'CallExpression' ||
      node.type === 'OptionalCallExpression' ||
      node.type === 'NewExpression'
    )
      return this.#visitCall(node, formats);
    if (node.type === 'TSLiteralType') return;
    if (this.#scan.extractAll && this.#offer(node, new Call(this.#scan, '', formats))) return;
    const isTag = (child: Node): boolean => node.type === 'TaggedTemplateExpression' && child === node.quasi;
    const children = childrenOf(node).flatMap((child) => (isTag(child) ? childrenOf(child) : [child]));
    this.#schedule(children.map((child) => () => this.#visit(child, formats)));
  }

  #visitCall(node: CallNode, formats: FormatContext): void {
    const name = this.#nameOf(node.callee);
    const call = new Call(this.#scan, name, formats);
    const takeArgument = (argument: Node, index: number): void => {
      if (index > 0) call.nextArgument();
      if (!this.#offer(argument, call)) this.#visit(argument, call.formats);
    };
    this.#schedule([
      (): void => this.#visit(node.callee, undefined),
      ...node.arguments.map((argument, index) => (): void => takeArgument(argument, index)),
      (): void => this.#finishCall(node, name, call),
    ]);
  }

  #nameOf(callee: Node): string {
    const qualified = this.#hasDottedKeywords ? qualifiedName(callee) : undefined;
    return qualified !== undefined && this.#scan.keywords.has(qualified)
      ? qualified
      : (calleeName(callee) ?? '?');
  }

  /** Hands a node to a call if it is a constant string, and says whether it was. */
  #offer(node: Node, call: Call): boolean {
    const text = constantString(node);
    if (text === undefined) return false;
    this.#feed.advanceTo(startOf(node));
    const { file, comments } = this.#scan;
    call.add({ text, file, line: this.#lines.at(startOf(node)), comments: comments.chain });
    return true;
  }

  #finishCall(node: CallNode, name: string, call: Call): void {
    this.#feed.advanceTo(node.end ?? 0);
    const missing = call.finish(node.arguments.length)
      ? undefined
      : call.missingArgument(node.arguments.length);
    const argument = missing === undefined ? undefined : node.arguments[missing - 1];
    if (!argument) return;
    this.#scan.warn({
      file: this.#scan.file,
      line: this.#lines.at(startOf(argument)),
      code: 'not-extracted',
      message: `cannot extract a message: argument ${missing} of ${name}() is ${describeNonConstant(argument)}`,
      fix: 'pass a constant string, and fill in its placeholders after it is translated',
    });
  }
}
