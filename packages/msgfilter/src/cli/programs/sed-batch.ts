// The fast path for sed. Plain `s` and `y` commands carry nothing from one line to the next, so sed does the same to
// the lines of all messages in one stream as to each message alone. A marker line follows each message, and a first
// command, which skips the user's script, brings it through unchanged however many lines the script adds.
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import type { Charset } from '@msgkit/charsets';
import { bytesOf } from '../bytes.js';
import { MAX_OUTPUT_BYTES, type Program } from './program.js';
import { plainSedArguments } from './sed-script.js';

function lacksFinalNewline(input: string): boolean {
  return input !== '' && !input.endsWith('\n');
}

/** A line that no message holds and no script makes, but by a chance of one in 2^100. */
function randomMarker(): string {
  return `msgkit${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}`;
}

function joinInputs(inputs: readonly string[], marker: string): string {
  // The last line has no newline, to show whether this sed is one of those that add one.
  return [...inputs.map((input) => (lacksFinalNewline(input) ? `${input}\n` : input)), marker].join(
    `${marker}\n`,
  );
}

function splitOutput(stream: string, inputs: readonly string[], marker: string): string[] | undefined {
  const parts = stream.split(`${marker}\n`);
  if (parts.pop() !== marker || parts.length !== inputs.length) return undefined;
  return parts.map((part, index) => (lacksFinalNewline(inputs[index] ?? '') ? part.slice(0, -1) : part));
}

/**
 * What sed would print for each input, from a single run. Returns nothing if the program is not sed with a plain
 * script, or if anything unusual happens: the slow way then finds the entry and shows sed's own words.
 */
export function runSedOnce(
  { name, path, args }: Program,
  inputs: readonly string[],
  charset: Charset,
): string[] | undefined {
  const plain = /^g?sed(?:\.exe)?$/.test(basename(name)) ? plainSedArguments(args) : undefined;
  if (!plain) return undefined;
  const marker = randomMarker();
  const { error, status, stdout, stderr } = spawnSync(path, ['-e', `/^${marker}$/b`, ...plain], {
    argv0: name,
    input: bytesOf(joinInputs(inputs, marker), charset),
    maxBuffer: 2 * MAX_OUTPUT_BYTES,
  });
  return error || status !== 0 || stderr.length > 0
    ? undefined
    : splitOutput(charset.decode(stdout), inputs, marker);
}
