import { ADDRESS, isLiteral, LETTER, MARKUP, OPTION, PLACEHOLDER, UNSPACED, WORD } from '../syntax.js';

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

/** The first alternative is only a short cut for a plain word. */
const TOKEN = new RegExp(
  `([a-z]+(?= |$))|(${PLACEHOLDER})|(${MARKUP})|(${ARGUMENT})|(${ADDRESS}|${OPTION})|(${WORD}|[${UNSPACED}]+)|\\.{3}|[\\ud800-\\udbff][\\udc00-\\udfff]|\\S`,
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
  if (match[6]) return isLiteral(match[6]) ? 'literal' : 'word';
  if (match[2]) return 'placeholder';
  if (match[3]) return 'markup';
  if (match[4]) return 'argument';
  if (match[5]) return 'literal';
  return QUOTES.includes(match[0]) ? 'quote' : 'mark';
}

function keyOf(kind: TokenKind, text: string): string {
  if (kind === 'word') return text.toLowerCase();
  if (kind === 'literal') return text.replaceAll(',', '.');
  if (kind === 'quote') return '"';
  if (kind === 'placeholder') return text.replace(/^%\d+\$/, '%');
  return kind === 'mark' && text > '~' ? (PLAIN_MARKS[text] ?? text) : text;
}

export function textOf(text: string): Text {
  const tokens: Token[] = [];
  const keys: string[] = [];
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const kind = match[1] ? 'word' : kindOf(match);
    const key = match[1] ?? keyOf(kind, match[0]);
    tokens.push({ kind, text: match[0], key, start: match.index, end: TOKEN.lastIndex });
    keys.push(key);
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
