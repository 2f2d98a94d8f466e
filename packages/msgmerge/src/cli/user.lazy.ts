// What msginit learns about its user from the system. Nothing here asks a question or uses the network.
import { spawnSync } from 'node:child_process';
import { userInfo } from 'node:os';
import { findCharset } from '@msgkit/charsets';
import { textIfAny } from './text-if-any.js';

/** What a program prints, or nothing if it is not installed or fails. */
function outputOf(program: string, words: readonly string[], env = process.env): string | undefined {
  const { status, stdout } = spawnSync(program, words, {
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return status === 0 ? stdout.trim() : undefined;
}

/** The charset of a locale. As in GNU, that is ASCII for one that is not installed. */
export function localeCharset(locale: string): string | undefined {
  return findCharset(outputOf('locale', ['charmap'], { ...process.env, LC_ALL: locale }) ?? '')?.name;
}

function accountName(): string | undefined {
  try {
    const { username } = userInfo();
    const entries = textIfAny('/etc/passwd').split('\n');
    return (
      entries
        .find((entry) => entry.startsWith(`${username}:`))
        ?.split(':')[4]
        ?.split(',')[0] || username
    );
  } catch {
    // A container can run under a number that has no account.
    return undefined;
  }
}

/** `Name <address>`, with the usual placeholder for what is not known. */
export function currentTranslator(): string {
  const name = outputOf('git', ['config', 'user.name']) || accountName() || 'FULL NAME';
  const address = outputOf('git', ['config', 'user.email']) || process.env.EMAIL || 'EMAIL@ADDRESS';
  return `${name} <${address}>`.replace(/\s+/g, ' ');
}
