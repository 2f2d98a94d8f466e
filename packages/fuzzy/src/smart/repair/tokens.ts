import {
  ADDRESS,
  isLiteral,
  LETTER,
  MARKUP,
  OPTION,
  PLACEHOLDER,
  UNSPACED,
  WORD,
  WORD_END,
} from '../syntax.js';

type TokenKind = 'placeholder' | 'markup' | 'argument' | 'literal' | 'word' | 'quote' | 'mark';

/** A piece of a text that is not white space. */
export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  /** What it is compared by: all quotes are alike, a mark and its full-width form, and 1.5 and 1,5. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

export interface Text {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** The key of each token. */
  readonly keys: readonly string[];
}

export const QUOTES = '"\'`«»‹›„“”‚‘’「」『』';

/** The `<file>` of a usage line, which is translated. */
const ARGUMENT = `<[${LETTER}${UNSPACED}][${LETTER}${UNSPACED}\\w -]{0,40}>`;

const SPACE = 0x20;
const SMALL_A = 0x61;

/** Marks that never start a longer token. */
const ASCII_MARKS = ',:;()[]=>|';

/** Most tokens are plain words or marks, which this finds without the cost of capturing. */
const PLAIN = new RegExp(`[A-Za-z][a-z]*${WORD_END}|[${ASCII_MARKS.replace(']', '\\]')}]`, 'y');

const TOKEN = new RegExp(
  `(${PLACEHOLDER})|(${MARKUP})|(${ARGUMENT})|(${ADDRESS}|${OPTION})|(${WORD}|[${UNSPACED}]+)|\\.{3}|[\\ud800-\\udbff][\\udc00-\\udfff]|\\S`,
  'g',
);

const PLAIN_MARKS: Readonly<Record<string, string>> = {
  '：': ':',
  '；': ';',
  '，': ',',
  '、': ',',
  '،': ',',
  '。': '.',
  '？': '?',
  '！': '!',
  '（': '(',
  '）': ')',
  '…': '...',
};

function kindOf(match: RegExpExecArray): TokenKind {
  if (match[5]) return isLiteral(match[5]) ? 'literal' : 'word';
  if (match[1]) return 'placeholder';
  if (match[2]) return 'markup';
  if (match[3]) return 'argument';
  if (match[4]) return 'literal';
  return QUOTES.includes(match[0]) ? 'quote' : 'mark';
}

function keyOf(kind: TokenKind, text: string): string {
  if (kind === 'word') return text.toLowerCase();
  if (kind === 'literal') return text.replaceAll(',', '.');
  if (kind === 'quote') return '"';
  if (kind === 'placeholder') return text.replace(/^%\d+\$/, '%');
  return kind === 'mark' && text > '~' ? (PLAIN_MARKS[text] ?? text) : text;
}

/** The first token from a place on. */
function tokenAt(whole: string, start: number): Token | undefined {
  PLAIN.lastIndex = start;
  if (PLAIN.test(whole)) {
    const end = PLAIN.lastIndex;
    const text = whole.slice(start, end);
    const kind = end - start === 1 && ASCII_MARKS.includes(text) ? 'mark' : 'word';
    return { kind, text, key: whole.charCodeAt(start) < SMALL_A ? text.toLowerCase() : text, start, end };
  }
  TOKEN.lastIndex = start;
  const match = TOKEN.exec(whole);
  if (!match) return undefined;
  const kind = kindOf(match);
  return { kind, text: match[0], key: keyOf(kind, match[0]), start: match.index, end: TOKEN.lastIndex };
}

export function textOf(text: string): Text {
  const tokens: Token[] = [];
  const keys: string[] = [];
  for (let at = 0; at < text.length;) {
    const token = tokenAt(text, text.charCodeAt(at) === SPACE ? at + 1 : at);
    if (!token) break;
    tokens.push(token);
    keys.push(token.key);
    at = token.end;
  }
  return { text, tokens, keys };
}

export function isPunctuation({ kind }: Token): boolean {
  return kind === 'mark' || kind === 'quote';
}

/** The white space between a token and the one before it. */
export function spaceBefore({ text, tokens }: Text, at: number): string {
  return at === 0 || at === tokens.length ? '' : text.slice(tokens[at - 1]!.end, tokens[at]!.start);
}
