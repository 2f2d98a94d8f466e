// What no dialect may touch, as the sources of regular expressions. They see the directives of a flagged format as
// runs of MASK. Many ask for ASCII names: "<датотека>" in a usage line is translated text, where "<file>" may be a tag.
import { MASK } from './mask.js';

const re = String.raw;

/** Scripts without spaces between words, and their punctuation. */
const HAN = re`\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff`;
const WIDE_PUNCTUATION = re`\u3000-\u303f\uff00-\uffef`;
const LETTER = re`A-Za-zÀ-ÖØ-öø-ɏͰ-ԯẞ`;
const NAME = re`[${LETTER}${HAN}\w]+`;
const WORD_START = re`(?<![${LETTER}\w])`;
const WORD_END = re`(?![${LETTER}\w])`;
const TOKEN_START = re`(?<=^|[\s"'(\[<>=:,|*«»„“”‚‘‹›${WIDE_PUNCTUATION}])`;

/** The rest of a URL or path. Chinese text follows one without a space, so it belongs only where it starts a segment. */
const ADDRESS = re`(?:[^\s<>"'\x60«»„“”‚‘’‹›${HAN}${WIDE_PUNCTUATION}]|(?<=[/\\=#._${HAN}-])[${HAN}])*`;
const SEGMENT = re`[\w.*+${MASK}-]+`;

const CODE_ELEMENTS =
  'code|tt|pre|kbd|samp|script|style|command|filename|literal|option|envar|userinput|icode|bcode';
const ATTRIBUTE = re`[\w:.@${MASK}-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|\\"[^"]*"|[^\s<>"']+))?`;

const CODE = [
  re`\x60\x60\x60[^]*?\x60\x60\x60`,
  re`(?::[\w:-]{1,40}:)?\x60\x60[^\x60\n]+\x60\x60`,
  // In `this' style of quoting the grave accent opens no code, and only a lone name is a literal.
  re`\x60[\w.-]+'(?!\w)`,
  re`(?::[\w:-]{1,40}:)?\x60(?![^\x60']*[^\s\x60'=(\[]'(?!\w))[^\x60]+\x60`,
  re`<(?<element>${CODE_ELEMENTS})(?:\s[^<>]*)?>[^]*?</\k<element>>`,
];

const MARKUP = [
  re`<!--[^]*?-->|<!\[CDATA\[|<[?!][A-Za-z][^<>]*>|<%[^<>]*%>`,
  re`</?[A-Za-z0-9${MASK}][\w:.${MASK}-]*(?:=[^\s<>]+)?(?:\s+${ATTRIBUTE})*\s*/?>`,
  re`&(?:[A-Za-z][\w.-]*|#\d+|#[xX][\da-fA-F]+);`,
  // BBCode, the target of a Markdown link, and the escapes of roff, TeX and terminals.
  re`\[/[a-z]+\]|\[[a-z]+=[^\[\]]*\]|\[(?<code>[a-z]+)\](?=[^]{0,1000}?\[/\k<code>\])`,
  re`(?<=\])\([^\s()${HAN}Ѐ-ԯ][^\s()]*\)`,
  re`\\f[BIRP]|\\[A-Za-z]+|\x1b\[[\d;]*[A-Za-z]`,
];

const BRACED_PLACEHOLDERS = [
  re`\{\{[^{}]*\}\}|\{%[^{}]*%\}|[$%#]\{[^{}]*\}`,
  re`\{[$/#@]?${NAME}(?:[.:!,\[-][^{}\n]*)?\}|\{ *[\w$|.-]* *\}`,
];

const PLACEHOLDERS = [
  // A placeholder of the program's own, escaped for printf: %%(color).
  re`(?:%%|${MASK}{2})\([a-z][!-'*-~${MASK}]*\)`,
  re`%%|%[${LETTER}\w]{2,}%(?![A-Za-z(])|%[A-Z]{2}\w*`,
  re`%(?:\([^()\n]*\)|<\w+>|\d+\$)?[-+#0']*(?:\d+|\*)?(?:\.(?:\d+|\*))?(?:<PRI\w+>|[A-Za-z@]+)`,
  re`%\([^()\s]*\)|%<\w+>|%\d+|\$\([^()\n]*\)|\$[A-Za-z_][${LETTER}\w]*\$?|\[\[${NAME}\]\]`,
  re`${WORD_START}(?:@[A-Za-z][\w-]*@?|__${NAME})|${TOKEN_START}:[a-z]\w+`,
  `${MASK}+`,
];

const ADDRESSES = [
  re`${WORD_START}(?:[A-Za-z][A-Za-z\d+.-]{0,30}://|(?:mailto|urn|file|man|help|tel):(?=[\w/])|www\.)${ADDRESS}`,
  re`(?<![${LETTER}\w.+-])[${LETTER}\w.+-]+@[${LETTER}\w-]+(?:\.[${LETTER}\w-]+)+`,
];

const PATHS = [
  re`${TOKEN_START}(?:(?:~\w*|\.\.?)?/|[A-Za-z]:[\\/]|\\\\|\.\.?\\)(?=[${LETTER}${HAN}\w.${MASK}])${ADDRESS}`,
  re`(?<=[${HAN}])/${SEGMENT}/${ADDRESS}`,
  // A relative path needs more than one slash between words, which is how prose offers a choice: "color/gray".
  re`(?<![${LETTER}\w./*+${MASK}-])(?:[a-z\d_.-]+(?:/${SEGMENT}){2,}${WORD_END}|(?:${SEGMENT}/)+(?=$|[\s"'’”),])|(?:${SEGMENT}\\)+${SEGMENT})`,
  re`(?<![${LETTER}\w./-])(?:bin|data|docs?|etc|include|lib|po|refs|share|src|tests?|tmp|usr|var)/${SEGMENT}${WORD_END}`,
  // File names, and other dotted names such as color.ui.
  re`(?<![${LETTER}\w*-])(?<![${LETTER}\w][/.])(?:[${LETTER}\w*.-]{1,80}/){0,20}[${LETTER}\w*-]+(?:\.[\w-]+)*\.[a-z][\w-]*${WORD_END}`,
  re`(?<![${HAN}])[${HAN}]{1,8}\.[a-z][a-z\d]{1,3}${WORD_END}`,
  re`${TOKEN_START}\.[a-z][\w-]+${WORD_END}`,
];

const OPTIONS = [
  // After one dash only ASCII counts, since German writes "Dateiname und -größe".
  re`(?<![${LETTER}\w-])(?:--(?:\[no-\])?[${LETTER}\d][${LETTER}\w-]*|(?<![>)${MASK}])-[A-Za-z][\w-]*${WORD_END})(?:\[?=\w[${LETTER}\w,.:|/-]*)?`,
];

const IDENTIFIERS = [
  // One underscore may be an accelerator, so it takes two, or capitals and digits throughout, to make a name.
  re`${WORD_START}(?:[A-Za-z\d]+(?:_+[A-Za-z\d]+){2,}|[A-Z\d]{3,}_[A-Z\d]{4,})${WORD_END}`,
  // Qualified names, calls, manual pages such as color(5), and settings such as color=gray.
  re`${WORD_START}(?:\w+(?:(?:::|->)\w+)+|\w+\(\)|[a-z][\w-]{0,40}(?:\(\d[a-z]?\)|=(?:[\w#][\w.,-]*${WORD_END})?))`,
];

/** Nothing starts inside a word, at a space, or with a word that ends plainly. Saying so first makes the search fast. */
const COULD_START = re`(?!(?<=[${LETTER}])[${LETTER}])(?![${LETTER}]*(?:[\s,]|$))`;

/** Where two of the patterns match at one place, the earlier stands. */
export function protectedSyntax(withBraces: boolean): RegExp {
  const placeholder = [...(withBraces ? BRACED_PLACEHOLDERS : []), ...PLACEHOLDERS].join('|');
  const placeholderWithPath = re`(?:${placeholder})(?:/(?=[a-z.])[\w./-]+${WORD_END})?`;
  const patterns = [CODE, MARKUP, ADDRESSES, PATHS, [placeholderWithPath], OPTIONS, IDENTIFIERS];
  return new RegExp(`${COULD_START}(?:${patterns.flat().join('|')})`, 'g');
}
