import { findProgram, inFolder, run, runIn } from '#testing';
import { describe, expect, it } from 'vitest';

const script = (shell) => String(run('msgkit', ['completion', shell]).stdout);

function inShell(shell, text, words) {
  const { stdout, stderr } = inFolder({ script: text, 'de.po': '' }, (folder) =>
    runIn(folder, [shell, ...words], {
      env: { HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder },
    }),
  );
  expect(stderr).toBe('');
  return String(stdout)
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t')[0]);
}

const LINES = [
  ['msgmerge --no-fuz', '--no-fuzzy-matching'],
  ['msgkit msgini', 'msginit'],
  ['msgkit msgcmp --use-f', '--use-fuzzy'],
  ['msgkit convert --to xl', 'xliff'],
  ['msgkit completion z', 'zsh'],
  ['msgcat --color=ht', '--color=html'],
];

describe('msgkit completion', () => {
  it.skipIf(!findProgram('bash'))('completes in bash', () => {
    const calls = [...LINES.map(([line]) => line), 'msgcat --color = ne'].map((line) => `try ${line}`);
    const driver = `. ./script
      try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); set -- $(complete -p $1); $5; echo "\${COMPREPLY[*]}"; }`;
    expect(inShell('bash', script('bash'), ['-c', [driver, ...calls].join('\n')])).toEqual([
      ...LINES.map(([, word]) => word),
      'never',
    ]);
  });

  it.skipIf(!findProgram('fish'))('completes in fish', () => {
    const calls = [...LINES.map(([line]) => line), 'msgcat -o de'].map((line) => `complete -C '${line}'`);
    const words = ['--no-config', '-c', ['source script', ...calls].join('\n')];
    expect(inShell('fish', script('fish'), words)).toEqual([...LINES.map(([, word]) => word), 'de.po']);
  });

  it.skipIf(!findProgram('zsh'))('completes in zsh', () => {
    // Only an interactive zsh completes, so this types into one. Each line is then echoed instead of run.
    const setup =
      'autoload compinit; compinit -uD; . ./script; show() { BUFFER="echo GOT:$BUFFER >>log"; zle accept-line }; zle -N show; bindkey ^T show';
    const typed = LINES.map(([line]) => `zpty -wn shell $'${line}\\t\\C-t'`);
    const driver = [
      'zmodload zsh/zpty',
      'zpty shell zsh -fi',
      `zpty -w shell '${setup}; print READY$?'`,
      "zpty -r shell seen '*READY0*'",
      ...typed,
      'zpty -w shell exit',
      'zpty -r shell >/dev/null',
      'cat log',
    ];
    const completed = inShell('zsh', script('zsh'), ['-fc', driver.join('\n')]);
    expect(completed).toEqual(LINES.map(([line, word]) => `GOT:${line.replace(/\S+$/, word)}`));
  });

  it('is what --completion gives for msgkit and its subcommands, while a single command completes itself', () => {
    const whole = script('bash');
    expect(String(run('msgkit', ['--completion=bash']).stdout)).toBe(whole);
    expect(String(run('msgkit', ['convert', '--completion=bash']).stdout)).toBe(whole);
    expect(String(run('msgcmp', ['--completion', 'zsh']).stdout)).toMatch(/^#compdef msgcmp\n/);
  });

  it('goes by $SHELL, and refuses a shell that it does not know', () => {
    expect(String(run('msgkit', ['completion'], { env: { SHELL: '/bin/zsh' } }).stdout)).toMatch(
      /^#compdef msgkit /,
    );
    expect(run('msgkit', ['completion', 'csh'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('choose from bash, zsh, fish'),
    });
  });
});
