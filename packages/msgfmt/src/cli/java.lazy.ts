import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fail, type Catalog } from '@msgkit/catalog-core';
import { attempt, makeFolder, UsageError, writeOutput } from '@msgkit/command';
import { compileJava } from '../java/source.js';
import { checkLocale } from './locale.js';
import type { MsgfmtArguments } from './options.js';
import { required } from './usage.js';

type NamedFile = readonly [name: string, content: Uint8Array | string];

const CLASS_NAME = /^[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*$/;
/** Classes for the oldest JVM that today's compilers still serve. */
const DEFAULT_COMPILER = 'javac -source 8 -target 8 -nowarn';
const SHOWN_OUTPUT = 2000;

function runCompiler(sourceFile: string, folder: string): void {
  const [program = '', ...flags] = (process.env.JAVAC?.trim() || DEFAULT_COMPILER).split(/\s+/);
  const { error, status, stdout, stderr } = spawnSync(program, [...flags, '-d', folder, sourceFile], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) {
    const fix = 'install a JDK, name a compiler in $JAVAC, or write the source with --source';
    fail('javac-failed', `cannot run the Java compiler "${program}"`, { fix });
  }
  if (status !== 0)
    fail(
      'javac-failed',
      `compilation of Java class failed:\n${(stdout + stderr).slice(0, SHOWN_OUTPUT).trim()}`,
    );
}

/** Compiles in a temporary folder, so that a failure leaves the old classes whole. */
function classFiles([name, source]: NamedFile, packagePath: readonly string[]): NamedFile[] {
  return attempt('javac-failed', 'cannot compile the Java class', () => {
    const folder = mkdtempSync(join(tmpdir(), 'msgfmt-'));
    try {
      writeFileSync(join(folder, name), source);
      runCompiler(join(folder, name), folder);
      const classes = join(folder, ...packagePath);
      return readdirSync(classes)
        .filter((file) => file.endsWith('.class'))
        .map((file): NamedFile => [file, readFileSync(join(classes, file))]);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
}

/** Writes a ResourceBundle below the `-d` folder, as source or as classes. */
export function writeJava(catalog: Catalog, args: MsgfmtArguments): void {
  const resource = args.value('resource') ?? 'Messages';
  if (!CLASS_NAME.test(resource)) throw new UsageError(`not a valid Java class name: ${resource}`);
  const locale = args.value('locale');
  const className = locale === undefined ? resource : `${resource}_${checkLocale(locale)}`;
  const base = required(args, 'base-directory', 'java');
  if (!existsSync(base)) fail('write-failed', `cannot write to "${base}": No such file or directory`);

  const packagePath = className.split('.');
  const code = compileJava(catalog, { className, java2: args.has('java2'), useFuzzy: args.has('use-fuzzy') });
  const source: NamedFile = [`${packagePath.pop()}.java`, code];
  const files = args.has('source') ? [source] : classFiles(source, packagePath);
  const folder = join(base, ...packagePath);
  makeFolder(folder);
  for (const [name, content] of files) writeOutput(join(folder, name), content);
}
