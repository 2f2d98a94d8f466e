import { spawnSync } from 'node:child_process';
import { errorCode } from '@msgkit/command';
import { MAX_OUTPUT_BYTES, type Channel } from './program.js';

/** Node's own pipes, for a system without named ones. An unread input shows only if writing it fails. */
export const nodeChannel: Channel = {
  async run({ name, path, args }, { input, env, capture }) {
    const { error, status, signal, stdout } = spawnSync(path, args, {
      argv0: name,
      env,
      input,
      stdio: ['pipe', capture ? 'pipe' : 'inherit', 'inherit'],
      maxBuffer: MAX_OUTPUT_BYTES,
    });
    const ignoredInput = ['EPIPE', 'EOF'].includes(errorCode(error) ?? '');
    return {
      error: ignoredInput ? undefined : error,
      status,
      signal,
      output: stdout ?? new Uint8Array(),
      ignoredInput,
    };
  },
  close() {},
};
