import { chmodSync, lstatSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { asUser, canRunAsUser, inFolder, launcher, poHeader, run, runIn } from '#testing';

const entries = (count) =>
  Array.from({ length: count }, (_, n) => `msgid "m${n}"\nmsgstr "Ü${n}"\n`).join('\n');
const HEADER = poHeader('Content-Transfer-Encoding: 8bit');
const OLD = HEADER + entries(1);
const NEW = HEADER + entries(5000);
const FILES = { 'old.po': OLD, 'new.po': NEW };
const REPLACE = [...launcher('msgkit', 'msgcat'), 'new.po', '-o', 'old.po'];

const textsOf = ({ files }) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, String(bytes)]));
const inShell = (script, words) =>
  inFolder(FILES, (folder) => runIn(folder, ['sh', '-c', script, 'sh', ...words]));

/** Runs a command with `code` in the place of the last step before the temporary file is renamed. */
function interruptedBy(code, [node, ...words] = REPLACE, files = FILES) {
  const hook = `import fs from 'node:fs'; fs.fsyncSync = () => { ${code} };`;
  const preload = `--import=data:text/javascript,${encodeURIComponent(hook)}`;
  return inFolder(files, (folder) => runIn(folder, [node, preload, ...words]));
}

describe('replacing a file', () => {
  it('keeps its mode and a symbolic link to it', () => {
    inFolder(FILES, (folder) => {
      chmodSync(join(folder, 'old.po'), 0o640);
      symlinkSync('old.po', join(folder, 'link.po'));
      expect(textsOf(runIn(folder, REPLACE.with(-1, 'link.po')))['old.po']).toBe(NEW);
      expect(lstatSync(join(folder, 'link.po')).isSymbolicLink()).toBe(true);
      expect(statSync(join(folder, 'old.po')).mode & 0o777).toBe(0o640);
    });
  });

  it.each([
    ['msgcat', 'a.po -o a.po', '\r\n'],
    ['msgcat', 'a.po -o a.po', '\r'],
    ['msgmerge', 'a.po a.po -o a.po', '\r\n'],
    ['msgkit', 'convert a.po -o a.po', '\r\n'],
  ])('keeps its line ends in %s %s: %j', (command, line, lineEnd) => {
    const files = { 'a.po': OLD.replace('msgid "m0"', 'msgid  "m0"').replaceAll('\n', lineEnd) };
    expect(textsOf(run(command, line.split(' '), { files }))).toEqual({
      'a.po': OLD.replaceAll('\n', lineEnd),
    });
  });

  it('takes no line ends from a binary file', () => {
    expect(
      textsOf(run('msgcat', ['-o', 'a', '-'], { stdin: OLD, files: { a: 'ab\0\0\r\x01\r\x02' } })),
    ).toEqual({ a: OLD });
  });
});

describe('a write that fails', () => {
  function expectNothingLost(outcome, cause) {
    expect(outcome.stderr).toMatch(cause);
    expect(outcome.status).toBe(1);
    expect(textsOf(outcome)).toEqual(FILES);
  }

  it('leaves only the old file under a limit on file size', () => {
    expectNothingLost(inShell('ulimit -f 8; exec "$@"', REPLACE), /File too large.*\n.*ulimit -f/);
  });

  it('leaves only the old file on a full disk', () => {
    const fill = "fs.writeFileSync('/dev/full', 'x')";
    expectNothingLost(interruptedBy(fill), /No space left on device.*\n.*free some space/);
  });

  it.skipIf(!canRunAsUser).each(['.', 'old.po'])('respects a read-only %s', (path) => {
    const script = `chmod a-w ${path}; "$@"; status=$?; chmod u+w ${path}; exit $status`;
    expectNothingLost(inShell(script, asUser(REPLACE)), /Permission denied.*\n.*writable/);
  });

  it('is an error on standard output', () => {
    expectNothingLost(inShell('"$@" >/dev/full', REPLACE.slice(0, -2)), /standard output.*No space left/);
  });

  it('is quiet, but no success, once a pipe has been closed', () => {
    expect(inShell('("$@"; echo $? >&2) | true', REPLACE.slice(0, -2)).stderr).toBe('141\n');
  });
});

describe('a signal during a write', () => {
  it.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s ends the command once the new file is whole', (signal) => {
    const outcome = interruptedBy(`process.kill(process.pid, '${signal}')`);
    expect(outcome.status).toBeNull();
    expect(textsOf(outcome)).toEqual({ 'old.po': NEW, 'new.po': NEW });
  });

  it('SIGKILL leaves the old file whole', () => {
    const outcome = interruptedBy("process.kill(process.pid, 'SIGKILL')");
    expect([outcome.status, textsOf(outcome)['old.po']]).toEqual([null, OLD]);
  });

  it('stops a project command before it has been through all files', () => {
    const files = Object.fromEntries([...'abcdef'].map((name) => [`${name}.po`, `${OLD}\n\n`]));
    const outcome = interruptedBy(
      "process.kill(process.pid, 'SIGINT')",
      [...launcher('msgkit', 'msgkit'), 'format'],
      files,
    );
    expect(outcome.status).toBeNull();
    expect(Object.keys(outcome.files)).toEqual(Object.keys(files));
    expect(textsOf(outcome)).toMatchObject({ 'a.po': OLD, 'f.po': files['f.po'] });
  });
});

describe('reading', () => {
  it('takes a long catalog from a pipe', () => {
    expect(String(run('msgcat', ['-'], { stdin: NEW }).stdout)).toBe(NEW);
  });

  it('takes a list of files in UTF-16', () => {
    const list = Buffer.from('\ufeffold.po\r\n', 'utf16le');
    expect(String(run('msgcat', ['-f', 'list'], { files: { ...FILES, list } }).stdout)).toBe(OLD);
  });

  it('explains a directory', () => {
    expect(run('msgcat', ['.']).stderr).toMatch(/Is a directory.*\n.*name a file in that directory/);
  });

  it('refuses a file past the limit', () => {
    const { stderr } = inFolder(FILES, (folder) => {
      truncateSync(join(folder, 'new.po'), 2 ** 30);
      return runIn(folder, ['sh', '-c', '"$@"; rm new.po', 'sh', ...REPLACE]);
    });
    expect(stderr).toMatch(/^new.po: error: the file is larger than the limit of 256 MiB/);
  });
});
