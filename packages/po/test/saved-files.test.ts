import { poHeader } from '#testing';
import { describe, expect, it } from 'vitest';
import { MAX_FILE_BYTES, parsePo, printPo, readPo } from '../src/index.js';

const BODY = `# Notiz
#: a.c:1
#, fuzzy, c-format, no-review
#| msgid "Size"
msgid "Size: %d"
msgstr ""
"Größe: "
"%d"

msgid "__proto__"
msgid_plural "constructor"
msgstr[0] "eins"
msgstr[1] "zwei"

#~| msgid "1"
#~ msgid "0"
#~ msgstr "null"
`;
const CLEAN = poHeader() + BODY;

const utf16 = (text) => Buffer.from(text, 'utf16le');
const under = (charset, encoding = 'utf8') => Buffer.from(CLEAN.replace('UTF-8', charset), encoding);
const entriesOf = (input) =>
  parsePo(Buffer.from(input))
    .messages.filter(({ msgid }) => msgid !== '')
    .map((message) => ({ ...message, origin: undefined }));
const withTranslation = (line) => `${poHeader()}msgid "a"\n${line}\n`;

describe('ordinary files', () => {
  it('start from a clean one that is read whole', () => {
    expect(entriesOf(CLEAN).map(({ msgstr }) => msgstr)).toEqual([['Größe: %d'], ['eins', 'zwei'], ['null']]);
  });

  it.each([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16LE', utf16(`\ufeff${CLEAN}`)],
    ['UTF-16BE', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16 without a mark', utf16(CLEAN)],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['mixed line ends', CLEAN.replaceAll('\n', (_, at) => ['\r\n', '\n', '\r'][at % 3])],
    ['no final newline', CLEAN.trimEnd()],
    ['indented lines', CLEAN.replaceAll(/^/gm, ' \t')],
    ['trailing blanks', CLEAN.replaceAll(/("|:1|review)$/gm, '$1 \t')],
    ['tabs after keywords', CLEAN.replaceAll(/(msg\S+) /g, '$1\t')],
    ['no blank lines', CLEAN.replaceAll('\n\n', '\n')],
    ['extra blank lines', CLEAN.replaceAll('\n', '\n\n\n')],
    ['no header', BODY],
    ['no charset', CLEAN.replace('; charset=UTF-8', '')],
    ...['CHARSET', 'ASCII', 'utf8', 'UTF8'].map((name) => [`charset=${name}`, under(name)]),
    ...['latin1', 'windows-1252'].map((name) => [`charset=${name}`, under(name, 'latin1')]),
    [
      'header keys in upper case',
      Buffer.from(CLEAN.replace(/Content.*8/, 'CONTENT-TYPE: CHARSET=latin1'), 'latin1'),
    ],
    ['an obsolete twin that adds nothing', `${CLEAN}\n#~ msgid "Size: %d"\n#~ msgstr ""\n`],
  ])('give the same messages with %s', (_, input) => {
    expect(entriesOf(input)).toEqual(entriesOf(CLEAN));
  });

  it("keep an obsolete twin's own translation under another context", () => {
    expect(entriesOf(`${CLEAN}\n#~ msgid "Size: %d"\n#~ msgstr "Maß"\n`).at(-1)).toMatchObject({
      msgctxt: 'obsolete',
      msgstr: ['Maß'],
      obsolete: true,
    });
  });

  it('come out with the flags that we do not know', () => {
    expect(Buffer.from(printPo(parsePo(CLEAN))).toString()).toContain('#, fuzzy, c-format, no-review\n');
  });
});

describe('near misses', () => {
  it.each([
    ['<<<<<<< HEAD\nmsgstr "b"', 'error', /merge conflict/, /keep the lines of one side/],
    ['msgstr "say "hi" now"', 'error', /unescaped quote/, /as \\"/],
    ['msgstr "press "#" now"', 'warning', /counts as a comment/, /as \\"/],
    ['msgstr “b”', 'error', /typographic quote “/, /replace “ with "/],
    ['msgstr "b”', 'error', /typographic quote ”/, /replace ” with "/],
    ['msgstr "b', 'error', /closing quote is missing/, /close the string/],
    ['msgstr "C:\\"', 'error', /closing quote is missing/, /final backslash/],
    ['msgstr "C:\\users"', 'error', /\\u is not an escape/, /backslash as \\\\/],
  ])('explain %j', (line, severity, cause, fix) => {
    expect(readPo(withTranslation(line)).diagnostics).toMatchObject([
      { line: 6, severity, message: expect.stringMatching(cause), fix: expect.stringMatching(fix) },
    ]);
  });

  it.each([
    ['UTF-8', 'error'],
    ['CHARSET', 'warning'],
  ])('say what bytes look like that charset=%s does not explain', (charset, severity) => {
    const { diagnostics } = readPo(under(charset, 'latin1'));
    expect(diagnostics.find(({ code }) => code === 'invalid-bytes')).toMatchObject({
      line: 11,
      column: 4,
      severity,
      message: expect.stringMatching(/0xF6 is not valid UTF-8; the file looks like ISO-8859-1/),
    });
  });

  it.each([
    ['\xde\x12\x04\x95\0\0\0\0', 'a compiled MO file'],
    ['<!DOCTYPE html>\n<title>404</title>', 'an HTML page'],
    ['<?xml version="1.0"?>\n<!-- proxy -->\n<html>', 'an HTML page'],
    ['version https://git-lfs.github.com/spec/v1\n', 'a Git LFS pointer'],
  ])('recognize %j', (start, kind) => {
    expect(readPo(Buffer.from(start, 'latin1')).diagnostics).toMatchObject([
      { line: 1, message: `this is ${kind}, not a PO file`, fix: expect.any(String) },
    ]);
  });
});

describe('limits', () => {
  it.each([
    ['file-too-large', undefined, () => new Uint8Array(MAX_FILE_BYTES + 1)],
    ['message-too-long', 5, () => withTranslation(`msgstr "${'b'.repeat(16e6)}"`)],
    ['too-many-messages', 4_000_001, () => 'msgid ""\n'.repeat(4_000_001)],
  ])('refuse with %s', (code, line, make) => {
    expect(readPo(make()).diagnostics.map((found) => [found.code, found.line])).toEqual([[code, line]]);
  });

  it('leave room for a message of 1 MB and a line of 100,000 references', () => {
    const references = Array.from({ length: 100_000 }, (_, line) => ` a.c:${line}`).join('');
    const text = 'word '.repeat(200_000);
    const [message] = parsePo(printPo(parsePo(`#:${references}\nmsgid "a"\nmsgstr "${text}"`))).messages;
    expect([message.references.length, message.msgstr[0] === text]).toEqual([100_000, true]);
  });

  it('get through an open string full of escaped quotes, in a file with CR line ends', () => {
    expect(readPo(`msgid "${'\\"'.repeat(500_000)}\r`).diagnostics).toMatchObject([
      { code: 'unterminated-string' },
    ]);
  });

  it('get through an entry with 20,000 lines of flags', () => {
    const lines = Array.from({ length: 20_000 }, (_, n) => `#, flag${n}\n`).join('');
    expect(parsePo(`${lines}msgid "a"\nmsgstr ""`).messages[0].flags).toHaveLength(20_000);
  });
});
