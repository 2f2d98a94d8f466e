import { headerText } from '@msgkit/catalog-core';
import { parseMo } from '@msgkit/mo';
import { describe, expect, it } from 'vitest';
import { differenceFromGnu, hasGnu, poHeader, run } from '#testing';

const ENTRY = 'msgid "a"\nmsgstr "ä"\n';
const files = {
  'de.po': `${poHeader()}${ENTRY}\n#, fuzzy\nmsgid "b"\nmsgstr "x"\n`,
  'more.po': 'msgid "c"\nmsgstr "d"\n\ndomain "extra"\nmsgid "e"\nmsgstr "f"\n',
};
const msgfmt = (line: string, extra = {}) =>
  run('msgfmt', line.split(' '), { files: { ...files, ...extra } });
const msgids = (bytes: Uint8Array = new Uint8Array()) => parseMo(bytes).messages.map(({ msgid }) => msgid);

describe('msgfmt', () => {
  it('writes a file for each domain of all its inputs', () => {
    const { files: written, stderr } = msgfmt('de.po more.po -v --statistics');
    expect([msgids(written['messages.mo']), msgids(written['extra.mo'])]).toEqual([['', 'a', 'c'], ['e']]);
    expect(stderr).toBe('de.po, more.po: 3 translated messages, 1 fuzzy translation.\n');
  });

  it('puts all domains in the one file of -o, whose name --strict completes', () => {
    expect(msgids(msgfmt('de.po more.po -f --strict -o all').files['all.mo'])).toEqual([
      '',
      'a',
      'b',
      'c',
      'e',
    ]);
  });

  it('names both places of a message that two inputs define', () => {
    const { status, stderr } = msgfmt('de.po again.po', { 'again.po': 'msgid "a"\nmsgstr ""\n' });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^again\.po:1: error: duplicate message definition.*\nde\.po:5: note/);
  });

  it('leaves an older output alone when a check fails, and still counts', () => {
    const outcome = msgfmt('--check-format --statistics -o de.mo bad.po', {
      'bad.po': '#, c-format\nmsgid "%s"\nmsgstr "%d"\n',
      'de.mo': 'old',
    });
    expect([outcome.status, String(outcome.files['de.mo'])]).toEqual([1, 'old']);
    expect(outcome.stderr).toMatch(
      /^bad\.po:3: error: .*\nmsgfmt: found 1 fatal error\n1 translated message\.\n$/,
    );
  });

  it("passes autoconf's probe, and writes no empty file", () => {
    const { status, stderr, files: written } = run('msgfmt', ['--statistics', '/dev/null']);
    expect([status, stderr, written]).toEqual([0, '0 translated messages.\n', {}]);
  });

  it('writes nothing if a domain would lead out of the folder', () => {
    const outcome = msgfmt('de.po up.po', { 'up.po': 'domain "sub/x"\nmsgid "z"\nmsgstr "y"\n' });
    expect(outcome.stderr).toContain('domain name "sub/x" not suitable as file name');
    expect([outcome.status, outcome.files['messages.mo']]).toEqual([1, undefined]);
  });

  it('writes JSON', () => {
    expect(JSON.parse(String(msgfmt('--json de.po').files['messages.json']))).toEqual({
      version: 1,
      messages: { a: 'ä' },
    });
  });

  it.each([
    ['ASCII', poHeader().replace('UTF-8', 'ASCII') + ENTRY],
    ['a byte-order mark and the placeholder', `\ufeff${poHeader().replace('UTF-8', 'CHARSET')}${ENTRY}`],
    ['UTF-16 and no header', Buffer.from(`\ufeff${ENTRY}`, 'utf16le')],
  ])('declares UTF-8 for a file with %s', (_, content) => {
    const { messages } = parseMo(msgfmt('-o - odd.po', { 'odd.po': content }).stdout);
    expect([headerText(messages), messages[1]?.msgstr]).toEqual([
      'Content-Type: text/plain; charset=UTF-8\n',
      ['ä'],
    ]);
  });

  it.each([
    ['-c', 'no input file given'],
    ['--csharp de.po', '--csharp is not supported'],
    ['--java2 --tcl de.po', '--java and --tcl are mutually exclusive'],
    ['--tcl -d . de.po', '--tcl requires a "-l locale" specification'],
    ['--tcl -d . -l de;x de.po', 'is not a locale name'],
    ['--java -d . -r a-b de.po', 'not a valid Java class name: a-b'],
    ['--xml --template=t -o x -d . de.po', 'no input file should be given'],
    ['-l de de.po', '--locale is only valid with'],
    ['--check-accelerators=ab de.po', 'a single punctuation character'],
    ['-a 0 de.po', 'invalid --alignment argument'],
  ])('refuses %s', (line, gist) => {
    expect(msgfmt(line)).toMatchObject({ status: 1, stderr: expect.stringContaining(gist) });
  });
});

describe.skipIf(!hasGnu)('msgfmt, as GNU', () => {
  it.each([
    '-c --statistics --verbose -o de.gmo de.po',
    '--check-format --check-domain --output /dev/null more.po',
    'de -a 0x10 --endianness=big --no-hash -o -',
  ])('%s', (line) => {
    expect(
      differenceFromGnu({ command: 'msgfmt', args: line.split(' '), files, stderr: /translated/ }),
    ).toBeUndefined();
  });
});
