// On Linux, Node starts a program by forking its own large process, which takes longer than a small filter runs. Perl is
// small, and part of nearly every such system. A shell would not do: it changes the environment, and cannot tell a
// program that exits with 130 from one that SIGINT killed.
import { spawn } from 'node:child_process';
import { Readable, Writable } from 'node:stream';
import { INTERRUPTS, tidyOnInterrupt } from './interrupts.js';
import { PERL_LAUNCHER } from './perl-launcher.js';
import { ENDLESS_OUTPUT, isExecutable, type Call, type Job, type Outcome } from './program.js';

const REPLY_HEAD_BYTES = 20;

/** The system's own. Another on the PATH may be a wrapper that needs an environment. */
const PERL = '/usr/bin/perl';

export function findPerl(): string | undefined {
  return process.platform === 'linux' && !process.env.MSGKIT_NO_PERL && isExecutable(PERL) ? PERL : undefined;
}

function withLength(bytes: Uint8Array): Buffer {
  const framed = Buffer.allocUnsafe(4 + bytes.length);
  framed.set(bytes, framed.writeUInt32BE(bytes.length));
  return framed;
}

function record(words: readonly (string | Uint8Array)[]): Buffer {
  return withLength(Buffer.concat(words.map((word) => withLength(Buffer.from(word)))));
}

function requestsFor({ capture, path, name, args, env }: Job, calls: readonly Call[]): Buffer {
  return Buffer.concat([
    record([capture ? '1' : '', path, name, ...args]),
    record(Object.entries(env).flat()),
    ...calls.map(({ input, variables }) => record([input, ...Object.entries(variables).flat()])),
  ]);
}

function errorOf(errno: number, isEndless: boolean): Error | undefined {
  if (errno !== 0) return Object.assign(new Error(`error ${errno}`), { errno: -errno });
  return isEndless ? new Error(ENDLESS_OUTPUT) : undefined;
}

function outcomeOf(reply: Buffer): Outcome {
  const waitStatus = reply.readUInt32BE(4);
  const signal = waitStatus & 0x7f;
  return {
    error: errorOf(reply.readUInt32BE(0), reply.readUInt32BE(12) !== 0),
    status: signal ? undefined : waitStatus >> 8,
    signal: signal || undefined,
    ignoredInput: reply.readUInt32BE(8) !== 0,
    output: reply.subarray(REPLY_HEAD_BYTES),
  };
}

/** The length of the reply that `bytes` start with, as far as they tell. */
function replyLength(bytes: Buffer): number {
  return REPLY_HEAD_BYTES + (bytes.length < REPLY_HEAD_BYTES ? 0 : bytes.readUInt32BE(16));
}

async function* splitReplies(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let chunks: Buffer[] = [];
  let missing = REPLY_HEAD_BYTES;
  for await (const chunk of stream) {
    chunks.push(chunk);
    missing -= chunk.length;
    if (missing > 0) continue;
    let rest = Buffer.concat(chunks);
    for (let length; (length = replyLength(rest)) <= rest.length; rest = rest.subarray(length))
      yield rest.subarray(0, length);
    chunks = [rest];
    missing = replyLength(rest) - rest.length;
  }
}

/**
 * Has Perl start each call once the one before has ended, and yields the outcomes in order. Perl does not wait for us,
 * so it stops by itself after a call that ends the run.
 */
export async function* runFromPerl(perl: string, job: Job, calls: readonly Call[]): AsyncGenerator<Outcome> {
  const requests = requestsFor(job, calls);
  // Variables such as PERL5OPT are meant for the program, and must not steer the launcher.
  const launcher = spawn(perl, ['-e', PERL_LAUNCHER], {
    env: {},
    stdio: ['ignore', job.capture ? 'ignore' : 'inherit', 'inherit', 'pipe', 'pipe'],
  });
  const ended = new Promise<Error>((resolve) => {
    launcher.on('error', resolve);
    launcher.on('exit', () => resolve(new Error('its launcher ended early')));
  });
  const finish = tidyOnInterrupt(() => launcher.kill('SIGHUP'));
  try {
    // Node gives no streams if it is out of descriptors.
    const [, , , toLauncher, replies] = launcher.stdio ?? [];
    let done = 0;
    if (toLauncher instanceof Writable && replies instanceof Readable) {
      // A launcher that stops early leaves requests unread. Its replies say why.
      toLauncher.on('error', () => {}).end(requests);
      for await (const reply of splitReplies(replies)) {
        yield outcomeOf(reply);
        done++;
      }
    }
    const error = await ended;
    // A program that signals its parent means us.
    if (launcher.signalCode && INTERRUPTS.includes(launcher.signalCode)) finish(launcher.signalCode);
    if (done < calls.length) yield { error, ignoredInput: false, output: new Uint8Array() };
  } finally {
    await ended;
    finish();
  }
}
