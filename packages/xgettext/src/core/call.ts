import { argumentContext, type FlagRule, type FormatContext } from './flags.js';
import type { CallShape } from './keywords.js';
import type { Argument, Literal, Scan } from './scan.js';

/** A shape with a context beats one without; then a plural counts, and then a fixed number of arguments. */
function traits({ context, plural, total }: CallShape): number {
  return (context > 0 ? 4 : 0) | (plural > 0 ? 2 : 0) | (total > 0 ? 1 : 0);
}

/** The arguments of one call, which a scanner hands over from left to right. */
export class Call {
  /** The context of the current argument. */
  formats: FormatContext;
  readonly #scan: Scan;
  readonly #name: string;
  readonly #shapes: readonly CallShape[] | undefined;
  readonly #rules: readonly FlagRule[] | undefined;
  readonly #outer: FormatContext;
  #strings: (Argument | undefined)[] | undefined;
  #position = 1;

  /** A call of `name` in the context `outer`. Brackets that only group have an empty name. */
  constructor(scan: Scan, name: string, outer: FormatContext) {
    this.#scan = scan;
    this.#name = name;
    this.#shapes = name === '' || scan.extractAll ? undefined : scan.keywords.get(name);
    this.#rules = name === '' ? undefined : scan.flags.get(name);
    this.#outer = outer;
    this.formats = name === '' ? outer : this.#rules && argumentContext(this.#rules, 1, outer);
  }

  nextArgument(): void {
    this.#position++;
    if (this.#name !== '')
      this.formats = this.#rules && argumentContext(this.#rules, this.#position, this.#outer);
  }

  /** Takes a string of the current argument, of which only the first counts. */
  add(literal: Literal): void {
    if (this.#scan.extractAll) this.#scan.found({ msgid: { literal, formats: this.formats } });
    else if (this.#shapes) (this.#strings ??= [])[this.#position] ??= { literal, formats: this.formats };
  }

  /** Ends a call that had `count` arguments, and says whether it held a message. */
  finish(count = this.#position): boolean {
    const strings = this.#strings;
    if (!strings || !this.#shapes) return false;
    const has = (position: number): boolean => position === 0 || strings[position] !== undefined;
    const fitting = this.#shapes.filter(
      ({ msgid, plural, context, total }) =>
        has(msgid) && has(plural) && has(context) && (total === 0 || total === count),
    );
    const [shape, ...others] = fitting.sort((a, b) => traits(b) - traits(a));
    const msgid = shape && strings[shape.msgid];
    if (!shape || !msgid) return false;

    if (others.some((other) => traits(other) === traits(shape) || (traits(other) & ~traits(shape)) !== 0))
      this.#warn(msgid, 'ambiguous-keyword', `ambiguous argument specification for keyword '${this.#name}'`);
    this.#report(shape, msgid, strings[shape.plural], strings[shape.context]?.literal.text);
    return true;
  }

  /** For a call of a keyword that gave no message, the first argument that should have been a string and was not. */
  missingArgument(count = this.#position): number | undefined {
    return this.#shapes
      ?.filter(({ total }) => total === 0 || total === count)
      .flatMap(({ context, msgid, plural }) => [context, msgid, plural])
      .find((position) => position > 0 && position <= count && !this.#strings?.[position]);
  }

  /** Whether the current argument is one that a message can come from, and has had no string yet. */
  awaitsMessage(): boolean {
    const position = this.#position;
    const fits = ({ msgid, plural }: CallShape): boolean => msgid === position || plural === position;
    return !this.#strings?.[position] && (this.#shapes?.some(fits) ?? false);
  }

  #report(
    shape: CallShape,
    singular: Argument,
    plural: Argument | undefined,
    context: string | undefined,
  ): void {
    const [singularContext, msgid] = this.#splitGlib(singular, shape.glib.includes(shape.msgid));
    const [pluralContext, pluralText] = plural
      ? this.#splitGlib(plural, shape.glib.includes(shape.plural))
      : [];
    if (singularContext !== undefined && pluralContext !== undefined && singularContext !== pluralContext)
      this.#warn(msgid, 'context-mismatch', 'context mismatch between singular and plural form');
    const msgctxt = context ?? singularContext ?? pluralContext;
    this.#scan.found({ msgctxt, msgid, plural: pluralText, keyword: this.#name, notes: shape.comments });
  }

  #splitGlib(argument: Argument, isGlib: boolean): [context: string | undefined, rest: Argument] {
    const { text } = argument.literal;
    const bar = isGlib ? text.indexOf('|') : -1;
    if (isGlib && bar < 0)
      this.#warn(argument, 'missing-context', `missing context for keyword '${this.#name}'`);
    if (bar < 0) return [undefined, argument];
    return [text.slice(0, bar), { ...argument, literal: { ...argument.literal, text: text.slice(bar + 1) } }];
  }

  #warn({ literal: { file, line } }: Argument, code: string, message: string): void {
    this.#scan.warn({ file, line, code, message });
  }
}
