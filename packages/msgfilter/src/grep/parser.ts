import { readBrackets } from './brackets.js';
import { ANCHOR_ESCAPES, CLASS_ESCAPES } from './classes.js';
import { literal, PatternError, type Expression } from './syntax.js';

/** POSIX's RE_DUP_MAX, as glibc has it. */
const MAX_COUNT = 0x7fff;
/** Keeps the recursion here, and in JavaScript's own compiler, well within the stack. */
const MAX_DEPTH = 200;

const REPEATS = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] } as const;
const NOTHING: Expression = { kind: 'sequence', items: [] };

type Operator = '(' | ')' | '|' | '{' | '}' | '*' | '+' | '?';
type Bounds = readonly [min: number, max: number];

/** Reads a POSIX basic or extended regular expression, with GNU's extensions and its leniency. */
class Parser {
  readonly #pattern: string;
  readonly #extended: boolean;
  #at = 0;
  #depth = 0;
  #groups = 0;
  /** The groups that a back-reference may name here: those that are closed, and not in another branch. */
  #closed = new Set<number>();

  constructor(pattern: string, extended: boolean) {
    this.#pattern = pattern;
    this.#extended = extended;
  }

  parseChoice(): Expression {
    const before = this.#closed;
    const after = new Set(before);
    const items: Expression[] = [];
    do {
      this.#closed = new Set(before);
      items.push(this.#parseSequence());
      for (const number of this.#closed) after.add(number);
    } while (this.#take('|'));
    this.#closed = after;
    return items.length > 1 ? { kind: 'choice', items } : (items[0] ?? NOTHING);
  }

  /** A basic expression spells every operator but `*` with a backslash. */
  #spell(operator: Operator): string {
    return this.#extended || operator === '*' ? operator : `\\${operator}`;
  }

  #sees(operator: Operator): boolean {
    return this.#pattern.startsWith(this.#spell(operator), this.#at);
  }

  #take(operator: Operator): boolean {
    if (!this.#sees(operator)) return false;
    this.#at += this.#spell(operator).length;
    return true;
  }

  #atBranchEnd(): boolean {
    return this.#at >= this.#pattern.length || this.#sees('|') || (this.#depth > 0 && this.#sees(')'));
  }

  #parseSequence(): Expression {
    const items: Expression[] = [];
    while (!this.#atBranchEnd()) {
      const atom = this.#parseAtom(items.at(-1));
      items.push(atom.kind === 'anchor' ? atom : this.#parseRepeats(atom));
    }
    return { kind: 'sequence', items };
  }

  #parseRepeats(atom: Expression): Expression {
    let body = atom;
    for (let count = 1, bounds = this.#takeBounds(); bounds; count++, bounds = this.#takeBounds()) {
      if (this.#depth + count > MAX_DEPTH) throw new PatternError('regular expression too big');
      body = { kind: 'repeat', min: bounds[0], max: bounds[1], body };
    }
    return body;
  }

  #takeBounds(): Bounds | undefined {
    for (const operator of ['*', '+', '?'] as const) if (this.#take(operator)) return REPEATS[operator];
    return this.#sees('{') ? this.#takeInterval() : undefined;
  }

  /** In an extended expression, a `{` that starts no interval stands for itself. */
  #takeInterval(): Bounds | undefined {
    const start = this.#at + this.#spell('{').length;
    const [text = '', low = '', comma, high = ''] =
      /^(\d*)(?:(,)(\d*))?/.exec(this.#pattern.slice(start)) ?? [];
    const end = start + text.length;
    const closed = this.#pattern.startsWith(this.#spell('}'), end);
    if (!closed && this.#pattern[end] !== ',') {
      if (this.#extended) return undefined;
      if (!this.#pattern.includes('\\}', end)) throw new PatternError('unmatched \\{');
    }
    const min = Number(low);
    const max = comma === undefined ? min : high === '' ? Infinity : Number(high);
    if (!closed || text === '' || min > max) throw new PatternError('invalid content of \\{\\}');
    if ((max === Infinity ? min : max) > MAX_COUNT) throw new PatternError('regular expression too big');
    this.#at = end + this.#spell('}').length;
    return [min, max];
  }

  /** A repetition with nothing to repeat is text in a basic expression. An extended one skips its operator. */
  #parseAtom(before: Expression | undefined): Expression {
    const startsBranch = before === undefined;
    const skips = this.#extended && (startsBranch || before.kind === 'anchor');
    if (skips && this.#skipStrayRepeats() && (this.#at >= this.#pattern.length || this.#sees('|')))
      return NOTHING;
    if (this.#take('(')) return this.#parseGroup();
    if (!this.#extended && this.#sees(')')) throw new PatternError('unmatched ) or \\)');
    if (this.#pattern[this.#at] === '[') {
      const { source, end } = readBrackets(this.#pattern, this.#at);
      this.#at = end;
      return { kind: 'character', source };
    }
    const character = this.#takeCharacter();
    if (character === '\\') return this.#parseEscape();
    if (character === '.') return { kind: 'character', source: '.' };
    const anchors =
      character === '^'
        ? this.#extended || startsBranch
        : character === '$' && (this.#extended || this.#atBranchEnd());
    return anchors ? { kind: 'anchor', source: character } : literal(character);
  }

  #skipStrayRepeats(): boolean {
    const start = this.#at;
    while (/[*+?{]/.test(this.#pattern.charAt(this.#at))) this.#at++;
    return this.#at > start;
  }

  #takeCharacter(): string {
    const point = this.#pattern.codePointAt(this.#at);
    if (point === undefined) throw new PatternError('trailing backslash');
    const character = String.fromCodePoint(point);
    this.#at += character.length;
    return character;
  }

  #parseGroup(): Expression {
    const number = ++this.#groups;
    if (++this.#depth > MAX_DEPTH) throw new PatternError('regular expression too big');
    const body = this.parseChoice();
    this.#depth--;
    if (!this.#take(')')) throw new PatternError('unmatched ( or \\(');
    this.#closed.add(number);
    return { kind: 'group', number, body };
  }

  #parseEscape(): Expression {
    const character = this.#takeCharacter();
    if (/[1-9]/.test(character)) {
      if (!this.#closed.has(Number(character))) throw new PatternError('invalid back reference');
      return { kind: 'reference', number: Number(character) };
    }
    const anchor = ANCHOR_ESCAPES.get(character);
    if (anchor) return { kind: 'anchor', source: anchor };
    const source = CLASS_ESCAPES.get(character);
    return source ? { kind: 'character', source } : literal(character);
  }
}

/** The tree of a pattern. Throws a `PatternError`. */
export function parsePattern(pattern: string, extended: boolean): Expression {
  return new Parser(pattern, extended).parseChoice();
}
