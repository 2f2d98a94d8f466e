// What Node calls a pipe to a child is a socket. A program cannot open that as /dev/stdin or /dev/stdout, nobody can
// tell whether it was read, and its streams cost more than a small filter does. Named pipes have none of these faults.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { errorCode } from '@msgkit/command';
import {
  ENDLESS_OUTPUT,
  endingOf,
  MAX_OUTPUT_BYTES,
  type Channel,
  type Ending,
  type Job,
  type Outcome,
} from './program.js';

const { O_NONBLOCK, O_RDONLY, O_RDWR, O_WRONLY } = constants;

/** How often a running program's pipes are served. Most programs are done before the first time. */
const POLL_MILLISECONDS = 3;

const scratch = Buffer.allocUnsafeSlow(1 << 16);

/** The count of bytes moved, or nothing if the pipe is not ready. */
function unlessBlocked(transfer: () => number): number | undefined {
  try {
    return transfer();
  } catch (error) {
    if (errorCode(error) !== 'EAGAIN') throw error;
    return undefined;
  }
}

/** Feeds a program's standard input. */
class InputPipe {
  /** The program's end. It is kept open here too, to count what is left in it. */
  readonly reader: number;
  readonly #path: string;
  readonly #bytes: Uint8Array;
  #writer: number | undefined;
  #written = 0;

  constructor(path: string, bytes: Uint8Array) {
    this.#path = path;
    this.#bytes = bytes;
    this.#writer = openSync(path, O_RDWR | O_NONBLOCK);
    this.reader = openSync(path, O_RDONLY);
    this.serve();
  }

  serve(): void {
    // A program that opens /dev/stdin waits for a writer, so one comes and goes even when all is written.
    const writer = (this.#writer ??= openSync(this.#path, O_RDWR | O_NONBLOCK));
    if (this.#written < this.#bytes.length)
      this.#written += unlessBlocked(() => writeSync(writer, this.#bytes, this.#written)) ?? 0;
    if (this.#written < this.#bytes.length) return;
    closeSync(writer);
    this.#writer = undefined;
  }

  /** Empties and closes the pipe, and tells whether the program ignored its input. */
  finish(): boolean {
    if (this.#writer !== undefined) closeSync(this.#writer);
    let unread = 0;
    for (let count; (count = unlessBlocked(() => readSync(this.reader, scratch)));) unread += count;
    closeSync(this.reader);
    return this.#written < this.#bytes.length || (unread > 0 && unread === this.#written);
  }
}

/** Collects a program's standard output. */
class OutputPipe {
  /** The program's end, to be closed once it has started. */
  readonly writer: number;
  readonly #reader: number;
  readonly #chunks: Buffer[] = [];
  #length = 0;

  constructor(path: string) {
    this.#reader = openSync(path, O_RDONLY | O_NONBLOCK);
    this.writer = openSync(path, O_WRONLY);
  }

  get overflowed(): boolean {
    return this.#length > MAX_OUTPUT_BYTES;
  }

  /** Takes what is there, and tells whether that was the end. */
  serve(): boolean {
    while (!this.overflowed) {
      const count = unlessBlocked(() => readSync(this.#reader, scratch));
      if (!count) return count === 0;
      this.#chunks.push(Buffer.from(scratch.subarray(0, count)));
      this.#length += count;
    }
    return true;
  }

  finish(): Uint8Array {
    closeSync(this.#reader);
    return Buffer.concat(this.overflowed ? [] : this.#chunks);
  }
}

/** Serves the pipes until the program has exited and its output has ended, which a child of its own can delay. */
function attend(child: ChildProcess, input: InputPipe, output: OutputPipe | undefined): Promise<Ending> {
  return new Promise((resolve) => {
    let ending: Ending | undefined;
    const collect = (): void => {
      const drained = output?.serve() ?? true;
      if (output?.overflowed) child.kill('SIGKILL');
      if (!ending || !drained) return;
      clearInterval(timer);
      resolve(output?.overflowed ? { ...ending, error: new Error(ENDLESS_OUTPUT) } : ending);
    };
    const timer = setInterval(() => {
      input.serve();
      collect();
    }, POLL_MILLISECONDS);
    const end = (result: Ending): void => {
      ending ??= result;
      collect();
    };
    child.on('error', (error) => end({ error }));
    child.on('exit', (status, signal) => end(endingOf(status, signal)));
  });
}

function fifoChannel(
  { name, path, args, env, capture }: Job,
  stem: string,
  removePipes: () => void,
): Channel {
  let child: ChildProcess | undefined;
  return {
    async run(call): Promise<Outcome> {
      const input = new InputPipe(`${stem}.in`, call.input);
      const output = capture ? new OutputPipe(`${stem}.out`) : undefined;
      let ending: Promise<Ending> | Ending;
      try {
        child = spawn(path, args, {
          argv0: name,
          env: { ...env, ...call.variables },
          stdio: [input.reader, output?.writer ?? 'inherit', 'inherit'],
        });
        ending = attend(child, input, output);
      } catch (error) {
        // Node throws for some failures to start, such as an environment that is too large, and emits the others.
        ending = { error: error instanceof Error ? error : new Error(String(error)) };
      }
      if (output) closeSync(output.writer);
      return {
        ...(await ending),
        ignoredInput: input.finish(),
        output: output?.finish() ?? new Uint8Array(),
      };
    },
    close() {
      child?.kill('SIGHUP');
      removePipes();
    },
  };
}

function makeFolder(): string | undefined {
  try {
    return mkdtempSync(join(tmpdir(), 'msgkit-'));
  } catch {
    return undefined;
  }
}

/** `count` channels, or nothing where named pipes cannot be made. */
export function openFifoChannels(job: Job, count: number): Channel[] | undefined {
  const folder = process.platform === 'win32' ? undefined : makeFolder();
  if (folder === undefined) return undefined;
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  const stems = Array.from({ length: count }, (_, index) => join(folder, String(index)));
  const paths = stems.flatMap((stem) => [`${stem}.in`, `${stem}.out`]);
  if (spawnSync('mkfifo', paths, { stdio: 'ignore' }).status === 0)
    return stems.map((stem) => fifoChannel(job, stem, remove));
  remove();
  return undefined;
}
