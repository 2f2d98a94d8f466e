import { spawnSync } from 'node:child_process';
import { fail } from '@msgkit/catalog-core';
import { describeError, errorCode } from '@msgkit/command';

interface GitOptions {
  readonly cwd?: string;
  readonly input?: string;
  /** An exit status that is an answer and not a failure. */
  readonly allowed?: number;
}

function git(words: readonly string[], { cwd, input, allowed }: GitOptions = {}): string {
  const { error, status, stdout, stderr } = spawnSync('git', words, {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error)
    fail(
      'git-failed',
      `cannot run git: ${errorCode(error) === 'ENOENT' ? 'it is not on the PATH' : describeError(error)}`,
    );
  if (status !== 0 && status !== allowed) fail('git-failed', stderr.trim().replace(/^(?:fatal|error): /, ''));
  return stdout;
}

export interface Attribute {
  readonly path: string;
  readonly name: string;
  /** `unspecified`, `set`, `unset`, or what it is set to. */
  readonly value: string;
}

/** The git repository around the current folder. */
export class Repository {
  /** The top of the working tree. */
  readonly root = git(['rev-parse', '--show-toplevel']).replace(/\n$/, '');

  /** Sets a key in the repository's own configuration, which all its worktrees share. Returns whether that changed it. */
  configure(key: string, value: string): boolean {
    if (git(['config', '--local', '--get-all', key], { allowed: 1 }) === `${value}\n`) return false;
    git(['config', '--local', '--replace-all', key, value]);
    return true;
  }

  /** Some attributes of the tracked files that match `patterns`. */
  attributes(patterns: readonly string[], names: readonly string[]): Attribute[] {
    const input = git(['ls-files', '-z', '--', ...patterns], { cwd: this.root });
    const output = git(['check-attr', '-z', '--stdin', ...names], { cwd: this.root, input });
    return Array.from(
      output.matchAll(/([^\0]*)\0([^\0]*)\0([^\0]*)\0/g),
      ([, path = '', name = '', value = '']) => ({ path, name, value }),
    );
  }
}
