import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { commandScript } from '../workspace.js';

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** A program and its arguments. */
export type CommandLine = readonly [string, ...string[]];

/** Whose command to run. */
export type Maker = 'gnu' | 'msgkit';

/** What a command is given. It runs in a new folder that holds `files`. */
export interface Invocation {
  readonly files?: Files | undefined;
  readonly stdin?: string | Uint8Array | undefined;
  readonly env?: Readonly<Record<string, string>> | undefined;
}

export interface Outcome {
  readonly status: number | null;
  readonly stdout: Buffer;
  readonly stderr: string;
  /** Every file in the folder afterwards, the inputs included. */
  readonly files: Readonly<Record<string, Buffer>>;
}

/** The path of a program on the PATH. Folders of npm's are passed over, since our own commands can be there. */
export function findProgram(name: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/** Whether the oracle is installed: GNU gettext 0.21 exactly, since other versions print other bytes. */
export function isGnuInstalled(): boolean {
  const path = findProgram('msgmerge');
  return (
    path !== undefined &&
    /\(GNU gettext-tools\) 0\.21\n/.test(spawnSync(path, ['--version']).stdout.toString())
  );
}

/** The command line that starts GNU's command or ours. */
export function launcher(maker: Maker, command: string, ...words: readonly string[]): CommandLine {
  return maker === 'gnu'
    ? [findProgram(command) ?? command, ...words]
    : [process.execPath, commandScript(command), ...words];
}

/** The environment for a child: English messages, UTF-8, and without the certificates that double Node's start-up. */
export function childEnvironment(extra: Invocation['env'] = {}): NodeJS.ProcessEnv {
  return { ...process.env, NODE_EXTRA_CA_CERTS: undefined, LANGUAGE: undefined, LC_ALL: 'C.UTF-8', ...extra };
}

/** Makes a new folder that holds `files`. The caller removes it. */
export function createFolder(files: Files = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'msgkit-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Calls `use` with a new folder that holds `files`, and removes the folder afterwards. */
export function inFolder<Result>(files: Files, use: (folder: string) => Result): Result {
  const folder = createFolder(files);
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The files below a folder, by their paths from it. Links to folders are not followed. */
function readTree(folder: string, prefix = ''): [string, Buffer][] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry): [string, Buffer][] => {
    const name = prefix + entry.name;
    if (entry.isDirectory()) return readTree(folder, `${name}/`);
    const isFile = statSync(join(folder, name), { throwIfNoEntry: false })?.isFile();
    return isFile ? [[name, readFileSync(join(folder, name))]] : [];
  });
}

/** Runs any program in a folder that exists. */
export function runIn(
  folder: string,
  [program, ...words]: CommandLine,
  invocation: Invocation = {},
): Outcome {
  const { status, stdout, stderr } = spawnSync(program, words, {
    cwd: folder,
    input: invocation.stdin ?? '',
    env: childEnvironment(invocation.env),
    maxBuffer: 2 ** 30,
  });
  return { status, stdout, stderr: String(stderr), files: Object.fromEntries(readTree(folder)) };
}

/** Runs one of our built commands. */
export function run(command: string, words: readonly string[], invocation: Invocation = {}): Outcome {
  return inFolder(invocation.files ?? {}, (folder) =>
    runIn(folder, [...launcher('msgkit', command), ...words], invocation),
  );
}

/** Runs one of GNU's commands. */
export function runGnu(command: string, words: readonly string[], invocation: Invocation = {}): Outcome {
  return inFolder(invocation.files ?? {}, (folder) =>
    runIn(folder, [...launcher('gnu', command), ...words], invocation),
  );
}
