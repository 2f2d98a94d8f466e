import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  commandFolder,
  createFolder,
  findProgram,
  hasGnu,
  launcher,
  poHeader,
  ROOT,
  run,
  runGnu,
  runIn,
} from '#testing';

function catalog({ year = 2020, line = 1, open = '', quit = '' } = {}) {
  const entries = [
    `#: a.c:${line}\nmsgid "Open"\nmsgstr "${open}"\n`,
    `#: a.c:${line + 1}\nmsgid "Quit"\nmsgstr "${quit}"\n`,
  ];
  return poHeader(`PO-Revision-Date: ${year}-01-01 00:00+0000`) + entries.join('\n');
}

describe('msgkit merge-driver', () => {
  const drive = (base, ours, theirs) =>
    run('msgkit', ['merge-driver', 'base', 'ours', 'theirs'], { files: { base, ours, theirs } });

  it('writes the result over ours, with its line ends', () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const { status, stderr, files } = drive(
      catalog(),
      crlf(catalog({ open: 'Auf' })),
      catalog({ quit: 'Ende' }),
    );
    expect([status, stderr, files.ours.toString()]).toEqual([
      0,
      '',
      crlf(catalog({ open: 'Auf', quit: 'Ende' })),
    ]);
  });

  it.each([0, 1, 2])('leaves ours untouched if input %i is broken', (broken) => {
    const versions = [catalog(), catalog({ open: 'Auf' }), catalog({ quit: 'Ende' })].with(
      broken,
      'msgid "a\n',
    );
    const { status, stderr, files } = drive(...versions);
    expect([status, files.ours.toString()]).toEqual([2, versions[1]]);
    expect(stderr).toContain(`${['base', 'ours', 'theirs'][broken]}:1:`);
    expect(stderr).toContain('nothing was merged');
  });

  it('wants three files', () => {
    expect(run('msgkit', ['merge-driver', 'a', 'b'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('exactly 3'),
    });
  });

  it.skipIf(!hasGnu)('leaves a conflict that GNU accepts', () => {
    const { files } = drive(catalog(), catalog({ open: 'Auf\\n' }), catalog({ open: 'Öffnen' }));
    expect(runGnu('msgfmt', ['--statistics', 'ours'], { files })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 fuzzy'),
    });
  });
});

/** A repository with one catalog, out of reach of the user's own git settings. */
function createRepository(files = {}) {
  const home = createFolder();
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  const root = join(home, 'my project');
  const env = {
    // Under a git hook, these would point at the repository that the tests are run from.
    ...Object.fromEntries(
      Object.keys(process.env)
        .filter((name) => name.startsWith('GIT_'))
        .map((name) => [name, undefined]),
    ),
    HOME: home,
    XDG_CONFIG_HOME: home,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_ATTR_NOSYSTEM: '1',
    GIT_CEILING_DIRECTORIES: dirname(home),
  };
  writeFileSync(join(home, '.gitconfig'), '[user]\nname = Test\nemail = test@example.org\n');
  mkdirSync(join(root, 'po files'), { recursive: true });
  const repository = {
    home,
    root,
    env,
    read: (name = 'po files/de.po') => readFileSync(join(root, name), 'utf8'),
    git: (...words) => runIn(root, ['git', ...words], { env }),
    setUp: (folder = root, msgkit = launcher('msgkit', 'msgkit')) =>
      runIn(folder, [...msgkit, 'git-setup'], { env }),
    commit(text, name = 'po files/de.po') {
      writeFileSync(join(root, name), text);
      repository.git('add', '.');
      expect(repository.git('commit', '-m', 'Change').status).toBe(0);
    },
    /** Commits what is pending, then `theirs` on the branch `topic`, and `ours` on `main`. */
    diverge(ours, theirs, name) {
      repository.git('add', '.');
      repository.git('commit', '-m', 'Set up');
      repository.git('switch', '-c', 'topic');
      repository.commit(theirs, name);
      repository.git('switch', 'main');
      repository.commit(ours, name);
    },
  };
  repository.git('init', '-b', 'main');
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  repository.commit(catalog());
  return repository;
}

describe.skipIf(!findProgram('git'))('git', { timeout: 30_000 }, () => {
  const ours = catalog({ year: 2021, open: 'Auf' });
  const theirs = catalog({ year: 2022, line: 7, quit: 'Ende' });
  const merged = catalog({ year: 2022, line: 7, open: 'Auf', quit: 'Ende' });

  function expectCleanMerge(repository) {
    repository.diverge(ours, theirs);
    expect(repository.git('merge', '--no-edit', 'topic')).toMatchObject({ status: 0, stderr: '' });
    expect(repository.read()).toBe(merged);
  }

  it('merges what conflicts without the driver', () => {
    const repository = createRepository();
    repository.diverge(ours, theirs);
    expect(repository.git('merge', '--no-edit', 'topic').status).toBe(1);
    repository.git('merge', '--abort');
    repository.setUp();
    expect(repository.git('merge', '--no-edit', 'topic').status).toBe(0);
    expect(repository.read()).toBe(merged);
  });

  it('rebases', () => {
    const repository = createRepository();
    repository.setUp();
    repository.diverge(ours, theirs);
    expect(repository.git('rebase', 'topic').status).toBe(0);
    expect(repository.read()).toBe(merged);
  });

  it('merges a file that both sides added', () => {
    const repository = createRepository();
    repository.setUp();
    repository.diverge(catalog({ open: 'Auf' }), catalog({ quit: 'Ende' }), 'fr.po');
    expect(repository.git('merge', '--no-edit', 'topic').status).toBe(0);
    expect(repository.read('fr.po')).toBe(catalog({ open: 'Auf', quit: 'Ende' }));
  });

  it('stops at a conflict, and names its place', () => {
    const repository = createRepository();
    repository.setUp();
    repository.diverge(ours, catalog({ open: 'Öffnen' }));
    expect(repository.git('merge', 'topic')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(
        'po files/de.po:8: error: both sides changed the translation of "Open"',
      ),
    });
    expect(repository.read()).toMatch(/#, fuzzy\nmsgid "Open"\n[^]*ours[^]*Auf[^]*theirs[^]*Öffnen/);
  });

  it('shows only the translation in a diff', () => {
    const repository = createRepository();
    repository.setUp();
    repository.commit(theirs);
    const diff = repository.git('diff', 'HEAD~', '--', '*.po').stdout.toString();
    expect(diff.match(/^[-+](?![-+]).*/gm)).toEqual(['-msgstr ""', '+msgstr "Ende"']);
  });

  describe('msgkit git-setup', () => {
    const LINES = '*.po merge=msgkit diff=msgkit\n*.pot merge=msgkit diff=msgkit\n';

    it('says what it did, and does nothing the second time', () => {
      const repository = createRepository();
      const first = repository.setUp(join(repository.root, 'po files')).stdout.toString();
      expect(first).toContain('Set merge.msgkit.driver');
      expect(first).toContain('Added "*.po merge=msgkit diff=msgkit" to ../.gitattributes');
      const config = repository.read('.git/config');
      expect(repository.setUp().stdout.toString()).toBe('Already set up; nothing changed.\n');
      expect([repository.read('.gitattributes'), repository.read('.git/config')]).toEqual([LINES, config]);
    });

    it('keeps what is in .gitattributes, and warns of what it overrides', () => {
      const old = '*.png binary\r\n*.po merge=union';
      const repository = createRepository({ '.gitattributes': old });
      expect(repository.setUp().stderr).toContain('(merge: union) [attribute-replaced]');
      expect(repository.read('.gitattributes')).toBe(old + `\n${LINES}`.replaceAll('\n', '\r\n'));
    });

    it('warns when another line overrides it', () => {
      const repository = createRepository({ 'po files/.gitattributes': '*.po -diff\n' });
      expect(repository.setUp().stderr).toContain('(diff: unset) [attribute-overridden]');
    });

    it('sets up the whole repository from a worktree', () => {
      const repository = createRepository();
      const worktree = join(repository.home, 'second');
      repository.git('worktree', 'add', worktree);
      const { files } = repository.setUp(worktree);
      repository.commit(files['.gitattributes'], '.gitattributes');
      expectCleanMerge(repository);
    });

    /** Runs git-setup from a copy of msgkit in a folder that a shell and git would both misread. */
    function setUpFromCopy(repository) {
      const install = join(repository.home, "it's 100%A $HOME", '_npx');
      cpSync(join(ROOT, 'dist/bin'), install, { recursive: true });
      symlinkSync(join(ROOT, 'node_modules'), join(install, 'node_modules'));
      return {
        install,
        ...repository.setUp(repository.root, [process.execPath, join(install, 'msgkit.cjs')]),
      };
    }

    it("works from any path, and warns that npx's is temporary", () => {
      const repository = createRepository();
      expect(setUpFromCopy(repository).stderr).toContain('[temporary-install]');
      expectCleanMerge(repository);
    });

    it('falls back on the PATH once that install is gone', () => {
      const repository = createRepository();
      rmSync(setUpFromCopy(repository).install, { recursive: true });
      repository.env.PATH = commandFolder() + delimiter + process.env.PATH;
      expectCleanMerge(repository);
    });

    it('refuses to run outside a repository', () => {
      const { home, setUp } = createRepository();
      const { status, stderr, files } = setUp(home);
      expect([status, files['.gitattributes']]).toEqual([1, undefined]);
      expect(stderr).toContain('not a git repository');
    });
  });
});
