import { describe, expect, it } from 'vitest';
import { FORMAT_NAMES, isHeader } from '@msgkit/catalog-core';
import { parsePo, printPo } from '@msgkit/po';
import { hasGnu, Random, runGnu } from '#testing';
import { pairCatalog, wrappingCatalog } from '../../../tools/parity/format-strings/catalogs.js';
import { randomFormatString } from '../../../tools/parity/format-strings/strings.js';
import { checkMessageFormat, guessFormat, pluralUsage } from '../src/index.js';

const COUNT = Number(process.env.MSGKIT_FORMAT_CASES ?? 400);
const HEADER_ONLY = /header|nplurals/;

describe.skipIf(!hasGnu)('beside GNU', () => {
  it.each(FORMAT_NAMES)('gives the verdicts of msgfmt on generated %s-format pairs', (format) => {
    const text = pairCatalog(format, COUNT, 2);
    const gnu = runGnu('msgfmt', ['--check', '-o', 'out.mo', '-'], { stdin: text });
    expect(gnu.status).toBe(1);
    // GNU prints only the first finding for a line.
    const theirs = new Map(
      [...gnu.stderr.matchAll(/^<stdin>:(\d+): (.*)/gm)]
        .filter(([, , finding]) => !HEADER_ONLY.test(finding))
        .map(([, line, finding]) => [
          Number(line),
          finding.includes('Reason:') ? 'invalid-format' : 'format-mismatch',
        ]),
    );
    const usage = pluralUsage((n) => Number(n !== 1));
    const disagreements = parsePo(text)
      .messages.filter((message) => !isHeader(message))
      .map((message) => ({
        texts: [message.msgidPlural ?? message.msgid, ...message.msgstr],
        gnu: theirs.get(message.origin.msgstrLine),
        ours: checkMessageFormat(message, format, usage)[0]?.code,
      }))
      .filter(({ gnu, ours }) => gnu !== ours);
    expect(disagreements.slice(0, 5)).toEqual([]);
  });

  it.each(FORMAT_NAMES)('wraps generated %s-format strings as msgcat does', (format) => {
    const text = wrappingCatalog(format, COUNT, 2);
    const theirs = runGnu('msgcat', ['--width=20', '-'], { stdin: text }).stdout.toString().split('\n\n');
    const ours = new TextDecoder().decode(printPo(parsePo(text), { width: 20 })).split('\n\n');
    const differing = theirs.flatMap((entry, index) => (entry === ours[index] ? [] : [index])).slice(0, 3);
    expect(theirs).toHaveLength(COUNT + 1);
    expect(differing.map((index) => ours[index])).toEqual(differing.map((index) => theirs[index]));
  });

  it.each([
    ['c', ['-LC']],
    ['python', ['-LPython']],
    ['python-brace', ['-LPython']],
    ['javascript', ['-LJavaScript']],
    ['elisp', ['-LEmacsLisp']],
    ['qt', ['-LC++', '--qt']],
    ['qt-plural', ['-LC++', '--qt']],
    ['kde', ['-LC++', '--kde']],
    ['boost', ['-LC++', '--boost']],
    ['gcc-internal', ['-LGCC-source']],
  ])('guesses %s-format as xgettext does', (format, options) => {
    const random = new Random(2);
    const call = (text) => (format === 'elisp' ? `(_ ${text})\n` : `_(${text});\n`);
    const source = random.several(COUNT, COUNT, () =>
      call(JSON.stringify(`x${randomFormatString(random, format)}`)),
    );
    const { stdout } = runGnu('xgettext', [...options, '--from-code=UTF-8', '-k_', '-o-', '-'], {
      stdin: source.join(''),
    });
    const messages = parsePo(stdout).messages.slice(1);
    const wrong = messages.filter(({ msgid, flags }) => {
      const { valid, directives, unlikely } = guessFormat(format, msgid);
      return flags.includes(`${format}-format`) !== (valid && directives > 0 && !unlikely);
    });
    expect(messages.length).toBeGreaterThan(COUNT / 20);
    expect(wrong.map(({ msgid }) => msgid)).toEqual([]);
  });
});
