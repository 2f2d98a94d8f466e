// The programs that packing and installing call on.
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { childEnvironment } from '#testing';
import { readManifest, ROOT } from '../workspace.js';

export type Call = readonly [program: string, ...words: string[]];

export const NPM_INSTALL: Call = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'];
export const NPX: Call = ['npx', '--yes', '--prefer-offline'];
export const PNPM: Call = [...NPX, readManifest(ROOT).packageManager!];

/** Runs a program and returns its stdout. A failure throws, with all that the program printed. */
export function execute(folder: string, [program, ...words]: Call): string {
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd: folder,
    encoding: 'utf8',
    // The certificates stay, since a registry may need them.
    env: { ...childEnvironment(), NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS },
    maxBuffer: 2 ** 30,
  });
  if (status === 0) return stdout;
  throw new Error(`${[program, ...words].join(' ')} failed\n${error?.message ?? stdout + stderr}`);
}

/** One of the checkout's development tools. */
export function tool(name: string): string {
  return join(ROOT, 'node_modules/.bin', name);
}

/** Packs the built packages in some folders, and returns the paths of their tarballs in the same order. */
export function pack(folders: readonly string[], destination: string): string[] {
  const report = execute(destination, ['npm', 'pack', '--json', '--ignore-scripts', ...folders]);
  return (JSON.parse(report) as { filename: string }[]).map(({ filename }) => join(destination, filename));
}

export function runPublint(tarball: string): void {
  execute(ROOT, [tool('publint'), 'run', '--strict', tarball]);
}

/** It is no dependency of the checkout, where its own older TypeScript would take the place of ours. */
export function runAreTheTypesWrong(tarball: string): void {
  const options = ['--profile=node16', '--no-definitely-typed'];
  execute(dirname(tarball), [...NPX, '@arethetypeswrong/cli@0.18.5', ...options, tarball]);
}
