import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  childEnvironment,
  findProgram,
  inFolder,
  launcher,
  poHeader,
  run as runCommand,
  runIn,
  type Invocation,
} from '#testing';
import { findPerl } from '../src/cli/programs/from-perl.js';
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

const PATH = process.env.PATH ?? '';

const STARTERS = [
  { starter: 'Perl', choice: {}, works: hasPosixTools && findPerl() !== undefined },
  { starter: 'Node', choice: { MSGKIT_NO_PERL: '1' }, works: hasPosixTools },
];

/** Ways to run our commands with the variables that choose a starter. */
function runners(choice) {
  const run = (command: string, words: readonly string[], invocation: Invocation) =>
    runCommand(command, words, { ...invocation, env: { ...choice, ...invocation.env } });
  const filter = (stdin: string, ...words: string[]) =>
    run('msgfilter', ['--keep-header', ...words], { stdin });
  /** Runs a script in which "$@" is the command. It returns once every process has let go of stdout and stderr. */
  const inShell = (script: string, command: string, words: string[], stdin: string) =>
    inFolder({}, (folder) =>
      runIn(folder, ['sh', '-c', script, 'sh', ...launcher('msgkit', command, ...words)], {
        stdin,
        env: { ...choice, TMPDIR: '.' },
      }),
    );
  return { run, filter, inShell };
}

for (const { starter, choice, works } of STARTERS)
  describe.skipIf(!works)(`msgfilter with a program that ${starter} starts`, () => {
    const { run, filter, inShell } = runners(choice);

    it.skipIf(process.platform !== 'linux')(
      `is a child of ${starter}, with its own name, none of its descriptors and no signal ignored`,
      () => {
        const script =
          'cat; readlink /proc/$PPID/exe; head -c2 /proc/$$/cmdline; echo; for fd in 3 4 5 6 7 8 9; do readlink /proc/$$/fd/$fd; done; grep ^SigIgn /proc/$$/status';
        const [text] = translationsIn(filter(poWith('', ''), 'sh', '-c', script).stdout);
        expect(text).toMatch(new RegExp(`/${starter.toLowerCase()}[^/]*\nsh\nSigIgn:\\s0+\n$`));
      },
    );

    it('passes the arguments as they are', () => {
      const words = ['$HOME', '*', '; a', '-i', '"', '', "'", 'a\nb ä\\', '@ARGV', ''];
      const { stdout } = filter(poWith('a'), 'sh', '-c', 'cat; printf "|%s" "$@"', 'sh', ...words);
      expect(translationsIn(stdout)).toEqual([['a', ...words].join('|')]);
    });

    it('takes a name with spaces or shell syntax for the name of a program', () => {
      expect(filter(poWith('a'), 'cat; cat').stderr).toContain('No such file or directory');
    });

    it.each([
      ['echo', '--version'],
      ['printf', '--version'],
      ['test', '-v', 'HOME'],
      ['cd', '.'],
    ])('runs the real %s, and not the builtin of a shell', (name, ...words) => {
      const files = { [name]: '#!/bin/sh\nprintf "real %s" "$*"\n' };
      const { stdout } = inFolder(files, (folder) => {
        chmodSync(join(folder, name), 0o755);
        return run('msgfilter', ['--keep-header', name, ...words], {
          stdin: poWith(''),
          env: { PATH: folder + delimiter + PATH },
        });
      });
      expect(translationsIn(stdout)).toEqual([`real ${words.join(' ')}`]);
    });

    it('leaves the rest of the environment as it is', () => {
      const env = {
        'odd-name.1': 'a=b\nä',
        EMPTY: '',
        PWD: '/elsewhere',
        IFS: 'x',
        PERL5OPT: '-Mmissing',
        MSGFILTER_OTHER: '1',
      };
      const { stdout } = run(
        'msgfilter',
        ['--keep-header', process.execPath, '-p', 'JSON.stringify(process.env)'],
        { stdin: poWith(''), env },
      );
      expect(JSON.parse(translationsIn(stdout)[0] ?? '')).toEqual(
        childEnvironment({ ...choice, ...env, MSGFILTER_MSGID: 'm0', MSGFILTER_LOCATION: '<stdin>:6' }),
      );
    });

    it('puts any msgid into the environment as text', () => {
      const msgid = '\'"$(echo a)`echo b` @{[ 1 ]}\\\n=ä\n';
      const stdin = poWith('').replace('"m0"', () => JSON.stringify(msgid));
      expect(translationsIn(filter(stdin, 'printenv', 'MSGFILTER_MSGID').stdout)).toEqual([`${msgid}\n`]);
    });

    it('filters the header too, unless told to keep it', () => {
      expect(String(run('msgfilter', ['tr', 'p', 'P'], { stdin: poWith('p') }).stdout)).toContain(
        'text/Plain',
      );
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
      const texts = [
        LARGE,
        'a',
        LARGE,
        ...[4096, 4097, 65_536, 65_537].map((length) => 'a'.repeat(length)),
        '',
      ];
      expect(translationsIn(filter(poWith(...texts), 'cat').stdout)).toEqual(texts);
    });

    it('serves a program that opens /dev/stdin and /dev/stdout', () => {
      expect(
        translationsIn(filter(poWith('a', ''), 'sh', '-c', 'cat /dev/stdin >/dev/stdout').stdout),
      ).toEqual(['a', '']);
    });

    it('waits for output from a child of the program', () => {
      const { stdout, stderr } = filter(
        poWith('a', 'b'),
        'sh',
        '-c',
        'cat; printf 1 >&2; (sleep 0.05; printf 2 >&2; printf c) &',
      );
      expect([translationsIn(stdout), stderr]).toEqual([['ac', 'bc'], '1212']);
    });

    it.each([
      ['is missing', 'a', ['no-such-program'], 'subprocess failed: No such file or directory'],
      ['cannot be run', 'a', ['./de.po'], 'subprocess failed: Permission denied'],
      ['fails as if killed', 'a', ['sh', '-c', 'cat; exit 143'], 'terminated with exit code 143'],
      ['prints for ever', '', ['cat', '/dev/zero'], 'output has no end'],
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

    it.skipIf(process.platform !== 'linux')(
      'names the entry whose msgid is too long for the environment',
      () => {
        const { status, stderr } = filter(poWith('a', 'b').replace('m1', 'a'.repeat(3_000_000)), 'cat');
        expect(status).toBe(1);
        expect(stderr).toMatch(/^<stdin>:9: error: cat subprocess failed: Argument list too long/);
      },
    );

    it.each(['cat; exit 1', 'cat; kill $$', 'true'])(
      'starts no run after one that fails with %j',
      (failure) => {
        const script = `echo $MSGFILTER_MSGID >>log; if [ $MSGFILTER_MSGID = m1 ]; then ${failure}; else cat; fi`;
        const { status, files } = filter(poWith('a', 'b', LARGE, 'c'), 'sh', '-c', script);
        expect([status, String(files.log)]).toEqual([1, 'm0\nm1\n']);
      },
    );

    it.each(['cat', 'false'])('leaves no temporary files after %s', (name) => {
      expect(String(inShell('"$@" >/dev/null; ls', 'msgfilter', [name], poWith('a')).stdout)).toBe('');
    });

    it.each([
      ['TERM', '$(cat pid)', 143],
      ['INT', '$(cat pid)', 130],
      ['HUP', '$(cat pid)', 129],
      ['TERM', '$PPID', 143],
    ])(
      'hangs up on the program and leaves nothing behind when SIG%s is sent to %s',
      (signal, target, status) => {
        const script = `echo run >>log; sleep 3 & trap 'kill $!; exit' HUP; kill -${signal} ${target}; wait; echo survived >>log`;
        const wrapper = `sh -c 'echo $$ >pid; exec "$@"' sh "$@"; echo $?; ls`;
        const { stdout, files } = inShell(wrapper, 'msgfilter', ['sh', '-c', script], poWith(LARGE, 'a'));
        expect([String(stdout), String(files.log)]).toEqual([`${status}\nlog\npid\n`, 'run\n']);
      },
    );

    it('starts no run once msgfilter has been killed outright', () => {
      const script =
        'cat >/dev/null; echo run >>log; kill -KILL $(cat pid); while kill -0 $(cat pid); do sleep 0.01; done';
      const wrapper = `sh -c 'echo $$ >pid; exec "$@"' sh "$@"; echo $?`;
      const { stdout, files } = inShell(wrapper, 'msgfilter', ['sh', '-c', script], poWith(LARGE, 'a'));
      expect([String(stdout), String(files.log)]).toEqual(['137\n', 'run\n']);
    });
  });

describe('msgfilter', () => {
  it("falls back on Node's pipes without mkfifo", () => {
    const words = ['--keep-header', process.execPath, '-e', 'process.stdin.pipe(process.stdout)'];
    expect(
      translationsIn(
        runCommand('msgfilter', words, { stdin: poWith(LARGE), env: { PATH: '', MSGKIT_NO_PERL: '1' } })
          .stdout,
      ),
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
    const { stdout } = runCommand('msgfilter', ['--dialect=de-CH', '--only-changed'], { stdin: poWith('a') });
    expect(String(stdout)).toMatch(/^msgid ""\n(?!.*m0).*de_CH/s);
  });

  it("takes a value for -n, and GNU's abbreviations", () => {
    const stdin = poWith('a').replace('msgid "m0"', '#: a.c:1\n$&');
    expect(
      String(runCommand('msgfilter', ['-n', 'file', '--d=.', '--o=-', 'quot'], { stdin }).stdout),
    ).toContain('#: a.c\n');
  });

  it.each([
    [[], 'missing filter name'],
    [['de.po', '--dialect=de-CH'], 'put -i before it'],
    [['sed'], 'at least one sed script'],
    [['-i', 'a', '-i', 'b', 'quot'], 'at most one input file'],
    [['--dialect=de-CH', 'quot'], 'mutually exclusive'],
    [['--dialect=en-UK'], "unknown dialect 'en-UK' (did you mean 'en-GB'?)"],
  ])('refuses %j', (words, message) => {
    const { status, stderr } = runCommand('msgfilter', words);
    expect(status).toBe(1);
    expect(stderr).toContain(message);
  });
});

describe('msgexec', () => {
  it('ends each translation with a NUL for the command 0', () => {
    const { stdout } = runCommand('msgexec', ['--newline', '0'], { stdin: DESCRIBED });
    expect(String(stdout)).toBe('Content-Type: text/plain; charset=UTF-8\n\0x\0\0old\0');
  });

  for (const { starter, choice, works } of STARTERS)
    describe.skipIf(!works)(`with a program that ${starter} starts`, () => {
      const { run, inShell } = runners(choice);

      it('keeps standard output and standard error in order', () => {
        const { stdout } = inShell(
          '"$@" 2>&1',
          'msgexec',
          ['--newline', 'cat', '-', 'missing'],
          poWith('a', 'b', 'c'),
        );
        expect(String(stdout)).toMatch(/\ncat: .*\na\ncat: .*\nb\ncat: .*\nc\ncat: .*\n$/);
      });

      it.each([
        ['INT', 2],
        ['PIPE', 13],
      ])('tells death by SIG%s from the status that a shell gives it', (name, signal) => {
        const ending = (script: string) => {
          const { status, stdout, stderr } = run('msgexec', ['sh', '-c', `echo a; ${script}`], {
            stdin: poWith('a'),
          });
          return [status, String(stdout), stderr];
        };
        expect(ending(`exit ${128 + signal}`)).toEqual([128 + signal, 'a\na\n', '']);
        expect(ending(`kill -${name} $$`)).toEqual([
          1,
          'a\n',
          expect.stringContaining(`got fatal signal ${signal},`),
        ]);
      });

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
