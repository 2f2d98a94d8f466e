// What an install must be able to do. Each trial runs in a copy of the sample project, and throws if it fails.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.js';
import { execute, tool, type Call } from './tools.js';

/** How an install starts one of its commands. */
export type Launcher = (command: string) => Call;

const EXTRA_FILES = {
  // The KDE format is XML, and Shift_JIS is one of the tables that load on demand.
  'kde.po': String.raw`msgid ""
msgstr "Content-Type: text/plain; charset=SHIFT_JIS\n"

#, kde-kuit-format
msgid "<b>Size</b>"
msgstr "<b>Saizu</b>"
`,
  'zh.po': 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "Open"\nmsgstr "打开"\n',
  'style.css': '.msgid { color: rebeccapurple; }\n',
  'page.ts': 'const label: string = gettext(`Water now`);\n',
  'garden.metainfo.xml': '<component><name>Size</name></component>\n',
};

const MERGE = 'msgmerge --quiet --previous po/de.po po/garden.pot';
const MERGED =
  /#, fuzzy\n#\| msgid "Choose a color for the bed"\n.*bed:"\nmsgstr "Farbe für das Beet wählen"/;

/** Calls for each package that has commands. Between them, they reach each third-party package. */
const TRIALS: Readonly<Record<string, readonly [call: string, output: RegExp][]>> = {
  msgmerge: [
    [MERGE, MERGED],
    ['msgmerge --quiet --color=always --style=style.css kde.po kde.po', /\u001b\[[^]*Saizu/],
  ],
  msgcat: [['msgcat --color=always --style=style.css kde.po', /\u001b\[[^]*Saizu/]],
  msgdiff: [['msgdiff --textconv po/fr.po', /Taille/]],
  msgfilter: [['msgfilter --input=zh.po --dialect=zh-TW', /msgstr "(打開|開啟)"/]],
  msgfmt: [
    ['msgfmt --check-format -o - kde.po', /Saizu/],
    ['msgfmt --xml --template=garden.metainfo.xml -l de -o - po/de.po', /<name xml:lang="de">Gr/],
  ],
  msgplural: [['msgplural --locale=pl', /nplurals=3/]],
  xgettext: [['xgettext -o - page.ts', /msgid "Water now"/]],
  msgkit: [
    ['msgkit --help', /update/],
    ['msgkit convert po/de.po -o de.csv', /^$/],
    ['msgkit convert de.csv -o from-csv.po', /^$/],
    ['msgkit stats po', /\bde\b/],
  ],
};

/** Makes a folder an npm project with the files that the trials read. */
export function setUpProject(folder: string, manifest: object = {}): void {
  cpSync(join(ROOT, 'test-data/sample'), folder, { recursive: true });
  const files = { ...EXTRA_FILES, 'package.json': JSON.stringify({ private: true, ...manifest }) };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

function tryCall(folder: string, launch: Launcher, call: string, output: RegExp): void {
  const [command, ...words] = call.split(' ');
  assert.match(execute(folder, [...launch(command!), ...words]), output);
}

export function tryMerge(folder: string, launch: Launcher): void {
  // GNU's msgmerge, if the PATH has it, would pass the merge as well.
  tryCall(folder, launch, 'msgmerge --version', /msgkit/);
  tryCall(folder, launch, MERGE, MERGED);
}

export function tryCommands(folder: string, launch: Launcher, packageName: string): void {
  assert(TRIALS[packageName], `there is no trial for the commands of ${packageName}`);
  for (const [call, output] of TRIALS[packageName]) tryCall(folder, launch, call, output);
}

/** Merges through the library, loaded both ways. `po` and `msgmerge` are the modules that export the functions. */
export function tryLibrary(folder: string, po: string, msgmerge: string): void {
  for (const [type, load] of Object.entries({ module: 'await import', commonjs: 'require' })) {
    const script = `const { readFileSync } = ${load}('node:fs');
      const { parsePo, printPo } = ${load}('${po}');
      const { merge } = ${load}('${msgmerge}');
      const [old, template] = ['po/de.po', 'po/garden.pot'].map((path) => parsePo(readFileSync(path)));
      process.stdout.write(printPo(merge(old, template, { previous: true }).catalog));`;
    assert.match(execute(folder, [process.execPath, `--input-type=${type}`, '-e', script]), MERGED);
  }
}

/** Compiles a consumer as an ES module and as CommonJS, with every declaration file checked and no types of Node's. */
export function tryTypes(folder: string, source: string): void {
  for (const name of ['consumer.mts', 'consumer.cts']) writeFileSync(join(folder, name), source);
  for (const [moduleResolution, module] of Object.entries({ node16: 'node16', bundler: 'preserve' })) {
    const compilerOptions = { module, moduleResolution, target: 'es2022', strict: true, types: [] };
    const project = { compilerOptions, files: ['consumer.mts', 'consumer.cts'] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));
    execute(folder, [tool('tsc'), '--noEmit']);
  }
}
