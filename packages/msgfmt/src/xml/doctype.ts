// Lays a DOCTYPE out as GNU does. The XML parser hands it over as plain text, and nothing in it is ever loaded or expanded.

export interface Doctype {
  readonly text: string;
  /** For each declared element, whether its content may be text. */
  readonly holdsText: ReadonlyMap<string, boolean>;
  /** Whether an entity is declared here, or could be in a part that is not read. */
  mayDeclare(entity: string): boolean;
}

const PARTS = /^((?:[^["']|"[^"]*"|'[^']*')*)(?:\[(.*)\])?/s;
const DECLARATION = /<!--.*?-->|<\?.*?\?>|<!(?:[^"'>]|"[^"]*"|'[^']*')*>|%[^\s;]+;/gs;
/** A quoted literal, or a word with any brackets in it. */
const WORD = /"[^"]*"|'[^']*'|\([^"']*?\)[?*+]?(?=\s+[#"']|\s*$)|\S+/g;

function normalizeWord(word: string): string {
  if (word.startsWith('(')) return word.replace(/\s+/g, '').replace(/[|,]/g, ' $& ');
  return word.startsWith("'") && !word.includes('"') ? `"${word.slice(1, -1)}"` : word;
}

function wordsOf(text: string): string[] {
  return (text.match(WORD) ?? []).map(normalizeWord);
}

/** The definitions in an attribute list. Each ends with a default value, or the word that it has none. */
function splitAttributes(words: readonly string[]): string[][] {
  const definitions: string[][] = [[]];
  for (const word of words) {
    definitions.at(-1)?.push(word);
    if (/^(?:["']|#REQUIRED$|#IMPLIED$)/.test(word)) definitions.push([]);
  }
  return definitions.slice(0, -1);
}

function printDeclaration(declaration: string): string {
  // GNU ends no line after a comment or an instruction.
  if (!/^<![A-Z]/.test(declaration)) return declaration;
  const [keyword = '', name = '', ...rest] = wordsOf(declaration.slice(0, -1));
  const definitions = keyword === '<!ATTLIST' ? splitAttributes(rest) : [rest];
  return definitions.map((words) => `${[keyword, name, ...words].join(' ')}>\n`).join('');
}

/** Reads what stands between `<!DOCTYPE` and its `>`. */
export function parseDoctype(source: string): Doctype {
  const [, head = '', subset = ''] = PARTS.exec(source) ?? [];
  const names = wordsOf(head);
  const declarations = (subset.match(DECLARATION) ?? []).map(printDeclaration);
  const declared = (pattern: RegExp): RegExpExecArray[] =>
    declarations.map((line) => pattern.exec(line)).filter((match) => match !== null);
  const entities = new Set(declared(/^<!ENTITY (\S+)/).map(([, name]) => name));
  const hasUnreadPart = names.length > 1 || entities.has('%');
  const body = declarations.some((line) => /^<![A-Z]/.test(line)) ? ` [\n${declarations.join('')}]` : '';
  return {
    text: `<!DOCTYPE ${names.join(' ')}${body}>`,
    holdsText: new Map(
      declared(/^<!ELEMENT (\S+) (\((?!#PCDATA))?/).map(([, name = '', children]) => [name, !children]),
    ),
    mayDeclare: (entity) =>
      /^[\p{L}_:][\p{L}\p{N}_:.-]*$/u.test(entity) && (hasUnreadPart || entities.has(entity)),
  };
}
