import { stripVTControlCharacters } from 'node:util';
import { parsePo, printPo } from '@msgkit/po';
import { poHeader, Random, randomCatalog, randomTextCatalog, run } from '#testing';
import { describe, expect, it } from 'vitest';
import { colorAsHtml, colorForTerminal } from '../src/color/color.lazy.js';
import { highlight } from '../src/color/highlight.js';
import { colorCode, colorDepth, parseColor } from '../src/color/palette.js';
import { StyleSheet } from '../src/color/style-sheet.js';

const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');
const uncolored = (bytes) => latin1(bytes).replace(/\x1b\[[\d;]*m/g, '');
const textOf = (markup) => (typeof markup === 'string' ? markup : markup.children.map(textOf).join(''));

/** The text of each span whose path ends in these classes. */
function select(text, ending) {
  const walk = (markup, parent) => {
    if (typeof markup === 'string') return [];
    const path = `${parent} ${markup.className}`;
    return path.endsWith(` ${ending}`)
      ? [textOf(markup)]
      : markup.children.flatMap((child) => walk(child, path));
  };
  return [...highlight(text)].flatMap((markup) => walk(markup, '')).filter(Boolean);
}

describe('spans', () => {
  const ENTRY = `# mine
#. theirs
#: a.c:1 b.c
#, fuzzy, c-format, range: 1..2
#| msgid "old"
msgctxt "%c"
msgid "\\303\\251%s\\t%-5d"
msgstr ""
"%s\\n"
"%y"
`;

  it.each([
    ['fuzzy comment translator-comment', ['# mine']],
    ['comment extracted-comment', ['#. theirs']],
    ['comment reference-comment reference', ['a.c:1', 'b.c']],
    ['comment flag-comment flag', ['fuzzy', 'c-format', 'range: 1..2']],
    ['flag fuzzy-flag', ['fuzzy']],
    ['comment previous-comment previous', ['msgid "old"']],
    ['msgid keyword', ['msgctxt', 'msgid']],
    ['msgstr string', ['""', '"%s\\n"', '"%y"']],
    ['text escape-sequence', ['\\303', '\\251', '\\t', '\\n']],
    ['text format-directive', ['%s', '%-5d', '%s']],
    ['msgstr string text invalid-format-directive', ['%y']],
  ])('marks %s', (classes, texts) => {
    expect(select(ENTRY, classes)).toEqual(texts);
  });

  it.each([
    ['header', '#, fuzzy\nmsgid ""\nmsgstr "A: b\\n"\n'],
    ['translated', 'msgctxt ""\nmsgid ""\nmsgstr ""\n"x"\n'],
    ['untranslated', 'msgid ""\n"a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[1] "x"\n'],
    ['obsolete', '#, fuzzy\n#~| msgid "b"\n#~ msgid "a"\n#~ msgstr "x"\n'],
  ])('knows an entry that is %s, in the strict style too', (state, entry) => {
    expect(select(`${entry}\n${entry}#\n${entry}`, state)).toEqual([entry, entry, entry]);
  });
});

describe('the text under the colours', () => {
  const LAYOUTS = [{}, { indent: true }, { strict: true }, { escape: true }, { width: 20 }];

  it.each(LAYOUTS)('is the plain output, with %j', (layout) => {
    const random = new Random(1);
    const catalogs = [
      randomTextCatalog(random, 100),
      ...random.several(30, 30, () => parsePo(randomCatalog(random, { domains: true }))),
    ];
    for (const catalog of catalogs) {
      const plain = printPo(catalog, layout);
      expect(uncolored(colorForTerminal(plain, catalog))).toBe(latin1(plain));
    }
  });

  it('keeps the charset of each domain, and a second byte that looks like a backslash', () => {
    const domain = (charset, text) => `${poHeader().replace('UTF-8', charset)}msgid "a"\nmsgstr "${text}"\n`;
    const catalog = parsePo(`${domain('BIG5', '功')}domain "b"\n${domain('ISO-8859-1', 'é')}`);
    const plain = printPo(catalog);
    expect(uncolored(colorForTerminal(plain, catalog))).toBe(latin1(plain));
    expect(String(colorAsHtml(plain, catalog))).toMatch(/>功<.*>é</s);
  });
});

describe('style sheets', () => {
  const styleAt = (css, path) => new StyleSheet(css).styleAt(path);

  it.each([
    [
      'inherits',
      '.a { color: red; font-weight: 600 } .b { font-style: oblique }',
      { color: 0xff0000, bold: true, italic: true },
    ],
    ['prefers the more specific', '.a .c { color: red } .c { color: blue }', { color: 0xff0000 }],
    ['prefers the later', '.c { color: red } .c { color: #00f }', { color: 0x0000ff }],
    ['prefers the important', '.c { color: red !important } .a .c { color: blue }', { color: 0xff0000 }],
    [
      'tells children from descendants',
      '.a > .c { color: red } .b>.c { text-decoration: underline }',
      { underline: true },
    ],
    [
      'starts at the body',
      'body { background-color: navy } .c { background-color: transparent }',
      { background: 0x80 },
    ],
    ['switches off', '.a { text-decoration: underline } .c { text-decoration: none }', { underline: false }],
    [
      'ignores the rest',
      '.c:hover, p { color: red } @media print { .c { color: red } } .c { color: constructor; top: 0 }',
      {},
    ],
  ])('%s', (_, css, style) => {
    expect(styleAt(css, '/a/b/c')).toEqual(style);
  });

  it.each([
    ['rgb(100%, 0, 50%)', { TERM: 'xterm' }, '35'],
    ['pink', { TERM: 'linux' }, '31'],
    ['gray', { TERM: 'xterm' }, '37'],
    ['red', { TERM: 'xterm-16color' }, '91'],
    ['teal', { TERM: 'xterm-direct' }, '36'],
    ['#d78700', { TERM: 'tmux-256color' }, '38;5;172'],
    ['#123', { TERM: 'xterm', COLORTERM: 'truecolor' }, '38;2;17;34;51'],
  ])('shows %s under %j as %s', (color, env, code) => {
    expect(colorCode(parseColor(color), 30, colorDepth(env))).toBe(code);
  });
});

describe('--color and --style', () => {
  const PLAIN = '# <script>&\nmsgid "a"\nmsgstr "</pre>"\n';
  const files = { 'a.po': PLAIN, 'a.css': '.keyword { color: green } /* </style> */', 'bad.css': '\n.a { x' };
  const msgcat = (line, env = {}) =>
    run('msgcat', [...line.split(' '), 'a.po'], { files, env: { PO_STYLE: '', ...env } });
  const GREEN = '# <script>&\n\x1b[32mmsgid\x1b[0m "a"\n\x1b[32mmsgstr\x1b[0m "</pre>"\n';

  it.each(['--style=missing.css', '--color=no', '--color=tty', '--color=n'])(
    'writes plain text to a pipe with %s',
    (line) => {
      expect(String(msgcat(line).stdout)).toBe(PLAIN);
    },
  );

  it('takes the style from the option before the environment, and overrules NO_COLOR', () => {
    expect(String(msgcat('--color --style=a.css', { PO_STYLE: 'bad.css', NO_COLOR: '1' }).stdout)).toBe(
      GREEN,
    );
    expect(String(msgcat('--color=yes', { PO_STYLE: 'a.css' }).stdout)).toBe(GREEN);
  });

  it("has a style of its own, which stands in for GNU's", () => {
    const output = String(msgcat('--color=always --style=po-vim.css').stdout);
    expect(output).toContain('\x1b[1mmsgid');
    expect(stripVTControlCharacters(output)).toBe(PLAIN);
  });

  it('keeps text as text in HTML', () => {
    const page = String(msgcat('--color=html --style=a.css').stdout);
    expect(page).toContain('<span class="translator-comment"># &lt;script&gt;&amp;</span>');
    expect(page.match(/<\/(?:pre|style)>/g)).toEqual(['</style>', '</pre>']);
  });

  it('never colours a file that is updated in place', () => {
    const template = `${PLAIN}\nmsgid "new"\nmsgstr ""\n`;
    const result = run('msgmerge', ['-U', '--color', 'a.po', 'a.pot'], {
      files: { ...files, 'a.pot': template },
    });
    expect(String(result.files['a.po'])).toBe(template);
  });

  it('prints samples for --color=test', () => {
    expect(String(msgcat('--color=test', { TERM: 'xterm-256color', COLORTERM: '' }).stdout)).toContain(
      '\x1b[48;5;',
    );
  });

  it.each([
    ['--color=a', "invalid --color argument: 'a'"],
    ['--color --style=missing.css', '"missing.css" for reading: No such file'],
    ['--color --style=bad.css', 'bad.css:2:'],
  ])('refuses %s', (line, cause) => {
    expect(msgcat(line)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  });
});
