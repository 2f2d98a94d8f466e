import { spawnSync } from 'node:child_process';
import { errorCode } from '@msgkit/command';
import { endingOf, MAX_OUTPUT_BYTES, type Channel, type Job } from './program.js';

/** Node's own pipes, for a system without named ones. An unread input shows only if writing it fails. */
export function nodeChannel({ name, path, args, env, capture }: Job): Channel {
  return {
    async run({ input, variables }) {
      const { error, status, signal, stdout } = spawnSync(path, args, {
        argv0: name,
        env: { ...env, ...variables },
        input,
        stdio: ['pipe', capture ? 'pipe' : 'inherit', 'inherit'],
        maxBuffer: MAX_OUTPUT_BYTES,
      });
      const ignoredInput = ['EPIPE', 'EOF'].includes(errorCode(error) ?? '');
      return {
        error: ignoredInput ? undefined : error,
        ...endingOf(status, signal),
        output: stdout ?? new Uint8Array(),
        ignoredInput,
      };
    },
    close() {},
  };
}
