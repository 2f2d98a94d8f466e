import { basename } from 'node:path';
import { corpusFiles, runGnu, type ParityCase } from '#testing';

// prettier-ignore
const LAYOUTS = [
  ['-s'], ['-i'], ['--strict'], ['-E'], ['-w', '40'], ['--no-wrap'], ['--force-po', '-o', 'out.po'], ['-p'],
  ['--stringtable-output'],
];

export default function* cases(): Iterable<ParityCase> {
  for (const [index, file] of corpusFiles('.', /\.po$/).entries()) {
    const order = index % 2 ? 'big' : 'little';
    const { status, stdout } = runGnu('msgfmt', [`--endianness=${order}`, '-o', '-', file]);
    if (status !== 0) continue;
    const name = `${index} ${basename(file)}`;
    const deliberate = stdout.includes('charset=') ? undefined : 'without a charset, GNU drops all but ASCII';
    yield { command: 'msgunfmt', args: ['in.mo'], name, deliberate, files: { 'in.mo': stdout } };
    yield {
      command: 'msgunfmt',
      args: LAYOUTS[index % LAYOUTS.length] ?? [],
      name,
      deliberate,
      stdin: stdout,
    };

    const tcl = runGnu('msgfmt', ['--tcl', '-l', 'de', '-d', '.', file]);
    // GNU reads Tcl files through a script that does not escape what it prints.
    if (tcl.status === 0 && !/\\["\\n]/.test(String(tcl.files['de.msg']).replace(/^set .*/, '')))
      yield { command: 'msgunfmt', args: ['--tcl', '-l', 'de', '-d', '.', '-s'], name, files: tcl.files };
  }
  for (const file of corpusFiles('peers', /\.mo$/)) yield { command: 'msgunfmt', args: [file] };
}
