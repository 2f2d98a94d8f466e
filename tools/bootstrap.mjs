// Behind `npm start`, `npm test` and `prepare`: installs and builds whatever is out of date, with only Node and npm.
// Usage: node tools/bootstrap.mjs [start | test | packages] [ARGUMENT...]
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const [task, ...taskArguments] = process.argv.slice(2);

/** Identifies the present state of some files and folders, by path, size and time. */
function fingerprint(paths) {
  const hash = createHash('sha256');
  const visit = (path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of readdirSync(path)) visit(join(path, name));
    else hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
  };
  for (const path of paths) visit(join(root, path));
  return hash.digest('hex');
}

function runPnpm(...words) {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  // `pnpm install` runs `prepare` again, and the flags of an outer `npm pack` or `npm install -g` must not reach it.
  const env = { ...process.env, MSGKIT_BOOTSTRAPPING: '1', TURBO_TELEMETRY_DISABLED: '1' };
  for (const flag of ['dry_run', 'global', 'json']) delete env[`npm_config_${flag}`];
  const { status } = spawnSync('npm', ['exec', '--yes', '--', packageManager, ...words], {
    cwd: root,
    env,
    stdio: ['ignore', process.stderr, process.stderr],
    shell: process.platform === 'win32',
  });
  if (status !== 0) {
    console.error(`msgkit: "pnpm ${words.join(' ')}" failed`);
    process.exit(status ?? 1);
  }
}

/** Runs `step` unless its `product` exists and its `inputs` are as they were when it last ran. */
function whenStale(name, inputs, product, step) {
  const stamp = join(root, 'node_modules', `.msgkit-${name}`);
  const fresh = existsSync(join(root, product)) && existsSync(stamp);
  if (fresh && readFileSync(stamp, 'utf8') === fingerprint(inputs)) return;
  step();
  writeFileSync(stamp, fingerprint(inputs));
}

function prepare() {
  const packageInputs = readdirSync(join(root, 'packages')).flatMap((name) =>
    ['package.json', 'src', 'assets'].map((part) => `packages/${name}/${part}`),
  );
  whenStale('installed', ['pnpm-lock.yaml'], 'node_modules/turbo', () => {
    console.error('msgkit: installing the dependencies');
    // Warnings are off, since pnpm has one for each command that is not built yet.
    runPnpm(
      'install',
      '--frozen-lockfile',
      '--prod=false',
      '--config.confirmModulesPurge=false',
      '--loglevel=error',
    );
  });
  const buildInputs = ['package.json', 'pnpm-lock.yaml', 'LICENSE', 'tools/build', 'tools/workspace.ts'];
  const build = (turboTask, product, what) =>
    whenStale(turboTask, [...buildInputs, ...packageInputs], product, () => {
      console.error(`msgkit: building ${what}`);
      runPnpm('exec', 'turbo', 'run', turboTask, '--output-logs=errors-only');
    });
  build('bundle', 'dist/bin', 'the commands and the library');
  // Users of the root package need not wait for the separate ones.
  if (task === 'test' || task === 'packages') build('build', 'packages/po/dist', 'each package');
}

function runNode(words, cwd) {
  process.exitCode = spawnSync(process.execPath, words, { cwd, stdio: 'inherit' }).status ?? 1;
}

if (!process.env.MSGKIT_BOOTSTRAPPING) prepare();

if (task === 'test') {
  runNode([join(root, 'node_modules/vitest/vitest.mjs'), 'run', ...taskArguments], root);
} else if (task === 'start' && taskArguments.length > 0) {
  // npm has moved to the package's folder; the user's paths start from where they typed the command.
  runNode([join(root, 'dist/bin/msgmerge.cjs'), ...taskArguments], process.env.INIT_CWD);
} else if (task === 'start') {
  runNode([join(root, 'tools/sample.mjs')], root);
}
