import { describe, expect, it } from 'vitest';
import { findProgram, inFolder, launcher, poHeader, run, runIn } from '#testing';
import { isPure } from '../src/cli/programs/pure.js';
import { poWith, translationsIn } from './helpers.js';

const hasPosixTools = ['sh', 'cat', 'mkfifo'].every(findProgram);
const LARGE = 'ä'.repeat(200_000);

const DESCRIBED = `${poHeader()}#, fuzzy
#| msgctxt "pc"
#| msgid "pi"
#| msgid_plural "pp"
msgctxt ""
msgid "a"
msgid_plural "as"
msgstr[0] "x"
msgstr[1] ""

#~ msgid "o"
#~ msgstr "old"
`;

const filter = (stdin: string, ...words: string[]) =>
  run('msgfilter', ['--keep-header', ...words], { stdin });

describe.skipIf(!hasPosixTools)('msgfilter with a program', () => {
  it('passes the arguments as they are', () => {
    const words = ['$HOME', '*', '; a', '-i', '"'];
    const { stdout } = filter(poWith('a'), 'sh', '-c', 'cat; printf "|%s" "$@"', 'sh', ...words);
    expect(translationsIn(stdout)).toEqual([['a', ...words].join('|')]);
  });

  it('filters the header too, unless told to keep it', () => {
    expect(String(run('msgfilter', ['tr', 'p', 'P'], { stdin: poWith('p') }).stdout)).toContain('text/Plain');
  });

  it('describes each message in the environment, and removes what does not apply', () => {
    const script = 'cat; env | grep ^MSGFILTER_ | cut -c11- | sort | tr "\\n" " " >&2; echo >&2';
    const { stderr } = run('msgfilter', ['sh', '-c', script], {
      stdin: DESCRIBED,
      env: { MSGFILTER_MSGCTXT: 'outer' },
    });
    const plural = (form: number) =>
      `LOCATION=<stdin>:12 MSGCTXT= MSGID=a MSGID_PLURAL=as PLURAL_FORM=${form} PREV_MSGCTXT=pc PREV_MSGID=pi PREV_MSGID_PLURAL=pp `;
    expect(stderr.split('\n')).toEqual([
      'LOCATION=<stdin>:2 MSGID= ',
      plural(0),
      plural(1),
      'LOCATION=<stdin>:16 MSGID=o ',
      '',
    ]);
  });

  it('lets each run end before the next starts', () => {
    const { files } = filter(
      poWith('a', 'b', 'c'),
      'sh',
      '-c',
      'echo start >>log; sleep 0.02; tee -a log; echo >>log',
    );
    expect(String(files.log)).toBe('start\na\nstart\nb\nstart\nc\n');
  });

  it('keeps the order of runs that overlap', () => {
    const texts = Array.from({ length: 30 }, (_, index) => 'a'.repeat(index));
    expect(translationsIn(filter(poWith(...texts), 'tr', 'a', 'b').stdout)).toEqual(
      texts.map((text) => text.replaceAll('a', 'b')),
    );
  });

  it('adds and removes a newline, and warns if there is none to remove', () => {
    expect(translationsIn(filter(poWith('a', ''), '--newline', 'wc', '-l').stdout).map(Number)).toEqual([
      1, 1,
    ]);
    expect(filter(poWith('a'), '--newline', 'tr', '-d', '\\n')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('not terminated'),
    });
  });

  it('serves a message larger than a pipe', () => {
    expect(translationsIn(filter(poWith(LARGE), 'cat').stdout)).toEqual([LARGE]);
  });

  it('serves a program that opens /dev/stdin and /dev/stdout', () => {
    expect(translationsIn(filter(poWith('a', ''), 'sh', '-c', 'cat /dev/stdin >/dev/stdout').stdout)).toEqual(
      ['a', ''],
    );
  });

  it('waits for output from a child of the program', () => {
    expect(translationsIn(filter(poWith('a'), 'sh', '-c', 'cat; (sleep 0.05; printf b) &').stdout)).toEqual([
      'ab',
    ]);
  });

  it.each([
    ['is missing', 'a', ['no-such-program'], 'subprocess failed: No such file or directory'],
    ['fails', 'a', ['sh', '-c', 'cat; exit 3'], 'terminated with exit code 3'],
    ['is killed', 'a', ['sh', '-c', 'cat; kill $$'], 'got fatal signal 15'],
    ['exits without reading', 'a', ['true'], 'exited without reading'],
    ['stops reading a large message', LARGE, ['head', '-c2'], 'exited without reading'],
    ['prints invalid text', 'ä', ['head', '-c1'], 'not valid UTF-8'],
    ['prints a NUL', 'a', ['tr', 'a', '\\000'], 'printed a NUL byte'],
  ])('ends with the place and no output if it %s', (_, text, words, cause) => {
    const files = { 'de.po': poWith(text) };
    const result = run('msgfilter', ['-i', 'de.po', '-o', 'de.po', '--keep-header', ...words], { files });
    expect(result.status).toBe(1);
    expect(result.stderr).toMatch(new RegExp(`^de.po:6: error: .*${cause}.*"m0"`));
    expect(String(result.files['de.po'])).toBe(files['de.po']);
  });

  it('leaves no temporary files, even when interrupted', () => {
    const script = 'cat; [ "$MSGFILTER_MSGID" = m1 ] && kill $PPID; ls -d msgkit-* >&2';
    const wrapper = `TMPDIR=. "$@" sh -c '${script}'; echo "status $?"; ls`;
    const { stdout, stderr } = inFolder({}, (folder) =>
      runIn(folder, ['sh', '-c', wrapper, 'sh', ...launcher('msgkit', 'msgfilter')], {
        stdin: poWith('a', 'b', 'c'),
      }),
    );
    expect(stderr).toContain('msgkit-');
    expect(String(stdout)).toBe('status 143\n');
  });
});

describe('msgfilter', () => {
  it("falls back on Node's pipes without mkfifo", () => {
    const words = ['--keep-header', process.execPath, '-e', 'process.stdin.pipe(process.stdout)'];
    expect(
      translationsIn(run('msgfilter', words, { stdin: poWith(LARGE), env: { PATH: '' } }).stdout),
    ).toEqual([LARGE]);
  });

  it('overlaps only system tools that have no effects', () => {
    const pure = (path: string, ...args: string[]) => isPure({ name: path, path, args });
    expect(pure('/usr/bin/tr')).toBe(true);
    expect([
      pure('/usr/bin/tee'),
      pure('/opt/tr'),
      pure('/usr/bin/sed', '-n', 'e'),
      pure('/usr/bin/sed', '-i', 'p'),
    ]).not.toContain(true);
  });

  it('writes the header even if --only-changed leaves nothing else', () => {
    const { stdout } = run('msgfilter', ['--dialect=de-CH', '--only-changed'], { stdin: poWith('a') });
    expect(String(stdout)).toMatch(/^msgid ""\n(?!.*m0).*de_CH/s);
  });

  it("takes a value for -n, and GNU's abbreviations", () => {
    const stdin = poWith('a').replace('msgid "m0"', '#: a.c:1\n$&');
    expect(String(run('msgfilter', ['-n', 'file', '--d=.', '--o=-', 'quot'], { stdin }).stdout)).toContain(
      '#: a.c\n',
    );
  });

  it.each([
    [[], 'missing filter name'],
    [['sed'], 'at least one sed script'],
    [['-i', 'a', '-i', 'b', 'quot'], 'at most one input file'],
    [['--dialect=de-CH', 'quot'], 'mutually exclusive'],
    [['--dialect=en-UK'], "unknown dialect 'en-UK' (did you mean 'en-GB'?)"],
  ])('refuses %j', (words, message) => {
    const { status, stderr } = run('msgfilter', words);
    expect(status).toBe(1);
    expect(stderr).toContain(message);
  });
});

describe('msgexec', () => {
  it('ends each translation with a NUL for the command 0', () => {
    const { stdout } = run('msgexec', ['--newline', '0'], { stdin: DESCRIBED });
    expect(String(stdout)).toBe('Content-Type: text/plain; charset=UTF-8\n\0x\0\0old\0');
  });

  describe.skipIf(!hasPosixTools)('with a program', () => {
    it('prints its output in order, and returns the highest status', () => {
      const script = 'read -r line; echo "$MSGEXEC_MSGID"; [ -z "$MSGEXEC_MSGID" ] || exit $line';
      const { status, stdout } = run('msgexec', ['--newline', 'sh', '-c', script], {
        stdin: poWith('7', '2'),
      });
      expect([status, String(stdout)]).toEqual([7, '\nm0\nm1\n']);
    });

    it('allows it not to read', () => {
      expect(run('msgexec', ['true'], { stdin: poWith(LARGE) }).status).toBe(0);
    });

    it('stops at status 127, which means that a command was not found', () => {
      const { status, stdout } = run('msgexec', ['sh', '-c', 'echo a; exit 127'], { stdin: poWith('a') });
      expect([status, String(stdout)]).toEqual([1, 'a\n']);
    });
  });
});
