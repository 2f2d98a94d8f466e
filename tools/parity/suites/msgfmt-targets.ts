import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { corpusFiles, poHeader, Random, randomText, ROOT, runGnu, type ParityCase } from '#testing';
import { compiling, compilingFile, numberedCatalog } from '../msgfmt/calls.js';

const SAMPLES = join(ROOT, 'test-data/msgfmt');
const INSTALLED = ['applications', 'metainfo', 'polkit-1/actions'].map((name) => join('/usr/share', name));
const TEMPLATES_PER_FOLDER = 12;

const JAVA = ['--java', '--source', '-d', '.', '-r', 'org.example.Texts', '-l', 'pt_BR'];
const JAVA2 = ['--java2', '--source', '-d', '.'];
const TCL = ['--tcl', '-d', '.', '-l', 'pt_BR'];
const QT = ['--qt', '-o', 'out.qm'];

function* corpusCases(): Iterable<ParityCase> {
  for (const [index, file] of corpusFiles('.', /\.po$/).entries()) {
    const lacksCharset = !readFileSync(file).includes('charset=');
    for (const args of [index % 2 ? JAVA : JAVA2, index % 4 < 2 ? TCL : QT]) {
      const call = compilingFile(args, file);
      yield lacksCharset ? { ...call, deliberate: 'GNU refuses UTF-8 that no header declares' } : call;
    }
  }
}

function* generatedCases(): Iterable<ParityCase> {
  const random = new Random(4);
  const withCatalog = (args: readonly string[], name: string, text: string): ParityCase =>
    compiling([...args, 'a.po'], { name, files: { 'a.po': poHeader() + text } });
  for (const count of [1, 2, 3, 5, 8, 13, 30, 100, 400, 999, 1000, 1499, 1500]) {
    const text = numberedCatalog(count, (index) => {
      const quoted = JSON.stringify(`a${randomText(random, (piece) => piece >= ' ')}z`);
      return `msgid "${random.below(1e6)} ${index}"\nmsgstr ${quoted}`;
    });
    for (const args of [JAVA, JAVA2, TCL, QT]) yield withCatalog(args, `${count} messages`, text);
  }
  for (const count of [8, 9, 147, 148, 2402, 20_175])
    yield withCatalog(
      QT,
      `${count} contexts`,
      numberedCatalog(count, (index) => `msgctxt "${index}"\nmsgid "a"\nmsgstr "b"`),
    );
}

function kindOf(template: string): string {
  return template.includes('.desktop') ? '--desktop' : '--xml';
}

function* templateCases(): Iterable<ParityCase> {
  const env = { GETTEXTDATADIRS: SAMPLES };
  for (const name of readdirSync(SAMPLES).filter((file) => /\.(?:in|notes)$/.test(file))) {
    const call = [kindOf(name), '--template', join(SAMPLES, name), '-o', 'out'];
    yield compiling([...call, '-d', join(SAMPLES, 'po')], { env });
    yield compiling([...call, '-d', join(SAMPLES, 'po')], {
      env: { ...env, LINGUAS: 'fr it' },
      name: 'LINGUAS',
    });
    yield compiling([...call, '-l', 'de_AT', '--statistics', join(SAMPLES, 'po/de.po')], { env });
  }
  for (const folder of INSTALLED.filter((path) => existsSync(path))) {
    for (const name of readdirSync(folder)
      .filter((file) => /\.(?:desktop|xml|policy)$/.test(file))
      .slice(0, TEMPLATES_PER_FOLDER)) {
      const template = join(folder, name);
      const extracted = runGnu('xgettext', ['--from-code=UTF-8', '-o', '-', template]).stdout.toString();
      const stdin = runGnu('msgen', ['-'], { stdin: extracted.replace('=CHARSET', '=UTF-8') }).stdout;
      yield compiling([kindOf(name), '--template', template, '-l', 'xx', '-o', 'out', '-'], { stdin });
    }
  }
}

export default function* cases(): Iterable<ParityCase> {
  yield* corpusCases();
  yield* generatedCases();
  yield* templateCases();
}
