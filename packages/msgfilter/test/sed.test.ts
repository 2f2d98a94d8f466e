import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { UTF8 } from '@msgkit/charsets';
import { describe, expect, it } from 'vitest';
import { findProgram, inFolder, run } from '#testing';
import { locateProgram } from '../src/cli/programs/program.js';
import { runSedOnce } from '../src/cli/programs/sed-batch.js';
import { isPlainScript, plainSedArguments } from '../src/cli/programs/sed-script.js';
import { poWith, translationsIn } from './helpers.js';

const hasGnuSed =
  findProgram('sed') !== undefined && /GNU sed/.test(String(spawnSync('sed', ['--version']).stdout));

describe('a sed script', () => {
  it.each(['s/a/b/', 's|a/|b\\||2gI', ' s/a/b/g ; y/ab/cd/\n# note\ns/;/}/', 's/[]a[:digit:]]\\[/\\\n/', ''])(
    'is plain: %j',
    (script) => expect(isPlainScript(script)).toBe(true),
  );

  it.each([
    '1s/a/b/',
    '$s/a/b/',
    's/a/b/p',
    's/a/b/e',
    's/a/b/w out',
    's/a/b/;N',
    's/a/b/;s//c/',
    's/[/]/;s/w out/',
    's/[]/]/g',
    's/[[:alpha:]/]/g',
    's/a/b\\',
    '#n\ns/a/b/',
    'h;G',
  ])('is not plain: %j', (script) => expect(isPlainScript(script)).toBe(false));

  it.each([
    [['-n', 's/a/b/']],
    [['-z', 's/a/b/']],
    [['-i', 's/a/b/']],
    [['s/a/b/', 'file']],
    [['s/a/b/', '-e', 's/a/b/']],
    [['-e', 's/a/b/', '-e', '1d']],
    [['-f', 'missing.sed']],
    [['-e']],
  ])('takes the slow way with the arguments %j', (args) => expect(plainSedArguments(args)).toBeUndefined());

  it('is read from a file', () => {
    inFolder({ plain: 's/a/b/\n', other: '1d\n' }, (folder) => {
      expect(plainSedArguments(['-f', join(folder, 'plain')])).toEqual(['-f', join(folder, 'plain')]);
      expect(plainSedArguments([`--file=${join(folder, 'other')}`])).toBeUndefined();
    });
  });
});

describe.skipIf(!hasGnuSed)('the fast path for sed', () => {
  const inputs = ['', 'a', '\n', 'a\n', 'ab a\n\nß a', '\n\na\n\n', '', 'a\r\n'];

  it.each([
    [['s/ß/ss/g']],
    [['s/^/>/;s/$/</']],
    [['s/.*//']],
    [['-e', 's/a/\\n/2', '--expression=y/a/\\n/']],
    [['-E', 's/([a-z0-9]+)/\\U\\1\\n/g']],
    [['-es/\\n/x/']],
  ])('gives for %j what one run for each message gives', (args) => {
    const oneByOne = inputs.map((input) => String(spawnSync('sed', args, { input }).stdout));
    expect(runSedOnce(locateProgram('sed', args), inputs, UTF8)).toEqual(oneByOne);
  });

  it('leaves a script with state to the slow way', () => {
    const { stdout } = run('msgfilter', ['--keep-header', 'sed', '1d'], { stdin: poWith('a\nb', 'c\nd') });
    expect(translationsIn(stdout)).toEqual(['b', 'd']);
  });

  it("shows sed's complaint once, with the place of the first entry", () => {
    const { status, stderr } = run('msgfilter', ['sed', 's/\\(/b/'], { stdin: poWith('a', 'b') });
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^sed: -e expression #1.*\n<stdin>:2: error: sed subprocess terminated with exit code 1/,
    );
  });

  it('keeps the bytes when the script renames the charset', () => {
    const po = poWith('\xe8').replace('UTF-8', 'ISO-8859-1').replace('m0', '\xe8');
    const { stdout } = run('msgfilter', ['sed', 's/8859-1/8859-2/'], { stdin: Buffer.from(po, 'latin1') });
    expect(stdout.toString('latin1')).toMatch(/8859-2[^]*msgid "\xe8"\nmsgstr "\xe8"/);
  });
});
