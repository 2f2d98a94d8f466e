import { availableParallelism, constants } from 'node:os';
import { getSystemErrorMap } from 'node:util';
import { describeMessage, fail, isHeader, translationPlace } from '@msgkit/catalog-core';
import { withoutVariantMarks, type Charset } from '@msgkit/charsets';
import { describeError } from '@msgkit/command';
import type { Translation } from '../../filter/translations.js';
import { bytesOf } from '../bytes.js';
import { openFifoChannels } from './fifo-channel.js';
import { nodeChannel } from './node-channel.js';
import type { Channel, Outcome, Program } from './program.js';
import { isPure } from './pure.js';

/** One thread starts all the processes, and cannot keep more than this many busy. */
const MAX_OVERLAP = 4;

/** What a shell returns for a command that it cannot find. GNU takes it for a failure to start. */
const NOT_FOUND = 127;

export interface RunOptions {
  /** What the names of the variables start with. */
  readonly prefix: 'MSGFILTER' | 'MSGEXEC';
  /** Without this, output goes straight to ours, unless runs overlap. */
  readonly capture: boolean;
  readonly charset: Charset;
  /** Whether each input ends with an extra newline. */
  readonly newline: boolean;
}

/** A variable that is undefined is removed from the environment. */
function variablesOf({ message, form }: Translation): Record<string, string | undefined> {
  const { origin, previous } = message;
  return {
    MSGCTXT: message.msgctxt,
    MSGID: message.msgid,
    MSGID_PLURAL: message.msgidPlural,
    PLURAL_FORM: message.msgidPlural === undefined ? undefined : String(form),
    LOCATION: `${origin?.file}:${origin?.msgstrLine}`,
    PREV_MSGCTXT: previous?.msgctxt,
    PREV_MSGID: previous?.msgid,
    PREV_MSGID_PLURAL: previous?.msgidPlural,
  };
}

/** Ends the run with the place of a translation's entry. */
export function failAt({ message }: Translation, code: string, cause: string, fix?: string): never {
  const entry = isHeader(message) ? 'the header' : describeMessage(message);
  fail(code, `${cause}, at ${entry}`, { ...translationPlace(message), fix });
}

function describeStartError(error: NodeJS.ErrnoException): string {
  return describeError(getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error);
}

function refuseAbnormalEnd(
  translation: Translation,
  { name }: Program,
  { error, signal, status }: Outcome,
): void {
  if (error) failAt(translation, 'program-failed', `${name} subprocess failed: ${describeStartError(error)}`);
  if (signal)
    failAt(translation, 'program-failed', `${name} subprocess got fatal signal ${constants.signals[signal]}`);
  if (status === NOT_FOUND)
    failAt(translation, 'program-failed', `${name} subprocess failed with exit code ${status}`);
}

/** Closes the channels if a signal ends this process, which then dies of it as usual. Returns a way to stop watching. */
function closeOnSignal(channels: readonly Channel[]): () => void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const close = (signal?: NodeJS.Signals): void => {
    for (const channel of channels) channel.close();
    for (const name of signals) process.off(name, close);
    if (signal) process.kill(process.pid, signal);
  };
  // Node's own channel blocks the event loop, where a handler would only delay the signal.
  if (!channels.includes(nodeChannel)) for (const name of signals) process.on(name, close);
  return close;
}

/**
 * Runs a program for each translation, and yields the outcomes in order. Starting a process takes Node about twice as long as
 * it takes GNU, so the runs of a program without effects overlap. Any other has exited before the next one starts.
 */
export async function* runForEach(
  program: Program,
  translations: readonly Translation[],
  { prefix, capture, charset, newline }: RunOptions,
): AsyncGenerator<[Translation, Outcome]> {
  if (translations.length === 0) return;
  const overlap = isPure(program) ? Math.min(availableParallelism() + 1, MAX_OVERLAP) : 1;
  const channels = openFifoChannels(overlap) ?? [nodeChannel];
  const close = closeOnSignal(channels);
  const env = { ...process.env };
  const running: Promise<[Translation, Outcome]>[] = [];

  const start = async (translation: Translation, index: number): Promise<[Translation, Outcome]> => {
    for (const [name, value] of Object.entries(variablesOf(translation)))
      env[`${prefix}_${name}`] = value && withoutVariantMarks(value);
    const input = bytesOf(newline ? `${translation.text}\n` : translation.text, charset);
    const channel = channels[index % channels.length] ?? nodeChannel;
    return [translation, await channel.run(program, { input, env, capture: capture || channels.length > 1 })];
  };

  try {
    for (let started = 0, done = 0; done < translations.length; done++) {
      // The first runs alone, so that a mistake in the arguments is reported once.
      const limit = done === 0 ? 1 : done + channels.length;
      for (const translation of translations.slice(started, limit))
        running.push(start(translation, started++));
      const finished = await running.shift();
      if (!finished) break;
      refuseAbnormalEnd(finished[0], program, finished[1]);
      yield finished;
    }
  } finally {
    await Promise.all(running);
    close();
  }
}
