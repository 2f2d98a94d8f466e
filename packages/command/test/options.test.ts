import { describe, expect, it } from 'vitest';
import { renderHelp } from '../src/options/help.js';
import { parseArguments } from '../src/options/parse.js';

const options = {
  Options: {
    'output-file': { short: 'o', value: 'FILE', help: 'where to write' },
    quiet: { short: 'q', aliases: ['silent'], help: 'say less' },
    update: { short: 'U', help: 'write back' },
    'no-wrap': { help: 'keep lines long' },
    'no-location': { help: 'leave references out' },
    'add-location': { short: 'n', value: 'TYPE', optional: 'long', help: 'write references' },
    keyword: { short: 'k', value: 'WORD', optional: 'both' },
    upgrade: { extension: true, help: 'not one of GNU' },
  },
};

function parse(line, optionsFirst = false) {
  const { options: given, operands } = parseArguments(line.split(' '), options, optionsFirst);
  return [
    ...given.map(({ name, value }) => (value === undefined ? name : `${name}=${value}`)),
    '|',
    ...operands,
  ].join(' ');
}

describe('parsing follows GNU getopt', () => {
  it.each([
    ['-ofile', 'output-file=file |'],
    ['-qUo file', 'quiet update output-file=file |'],
    ['--output -q', 'output-file=-q |'],
    ['--output-file=', 'output-file= |'],
    ['--sil --no-w', 'quiet no-wrap |'],
    ['a -q b', 'quiet | a b'],
    ['- -- -q', '| - -q'],
    ['--add-location file --add-location=file', 'add-location add-location=file | file'],
    ['-nq -k word -kword', 'add-location quiet keyword keyword=word | word'],
  ])('reads %s', (line, expected) => {
    expect(parse(line)).toBe(expected);
  });

  it("keeps an abbreviation of GNU's option valid beside one of ours", () => {
    expect(parse('--up --upg')).toBe('update upgrade |');
  });

  it('can stop at the first operand', () => {
    expect(parse('-q sed -e x', true)).toBe('quiet | sed -e x');
  });

  it.each([
    ['--no', "option '--no' is ambiguous; possibilities: '--no-wrap' '--no-location'"],
    ['--queit', "unrecognized option '--queit'; did you mean '--quiet'?"],
    ['--frobnicate', /^unrecognized option '--frobnicate'$/],
    ['-x', "invalid option -- 'x'"],
    ['-update', "did you mean '--update'?"],
    ['-o', "option requires an argument -- 'o'"],
    ['--output-file', "option '--output-file' requires an argument"],
    ['--quiet=1', "option '--quiet' doesn't allow an argument"],
  ])('refuses %s', (line, message) => {
    expect(() => parse(line)).toThrow(message);
  });
});

it('makes the help from the table, without the options that have no text', () => {
  const help = renderHelp({ name: 'tool', usage: 'FILE', summary: 'Does it.', options });
  expect(help).toContain(
    'Usage: tool FILE\n\nDoes it.\n\nOptions:\n  -o, --output-file=FILE      where to write\n',
  );
  expect(help).toContain('\n  -n, --add-location[=TYPE]   write references\n');
  expect(help).not.toContain('keyword');
});
