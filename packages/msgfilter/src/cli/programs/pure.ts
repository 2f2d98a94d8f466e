import { spawnSync } from 'node:child_process';
import { basename, dirname } from 'node:path';
import type { Program } from './program.js';

const SYSTEM_FOLDERS = ['/bin', '/usr/bin'];

/** Standard tools that have no way to write a file or start another program. */
const PURE_TOOLS = [
  'base64',
  'cat',
  'cut',
  'expand',
  'fmt',
  'fold',
  'grep',
  'head',
  'md5sum',
  'nl',
  'od',
  'rev',
  'sha256sum',
  'tac',
  'tail',
  'tr',
  'unexpand',
  'wc',
];

/** GNU sed can vouch for a script: with --sandbox it refuses those that touch files or run commands. */
function isSandboxedSed({ path, args }: Program): boolean {
  const editsInPlace = args.some((word) => /^(?:-[a-zA-Z]*i|--i)/.test(word));
  return !editsInPlace && spawnSync(path, ['--sandbox', ...args], { stdio: 'ignore' }).status === 0;
}

/** Whether a program is known to do nothing but print, so that nobody can tell if its runs overlap. */
export function isPure(program: Program): boolean {
  if (!SYSTEM_FOLDERS.includes(dirname(program.path))) return false;
  const name = basename(program.path);
  return name === 'sed' ? isSandboxedSed(program) : PURE_TOOLS.includes(name);
}
