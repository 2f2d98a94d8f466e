// The fast path for sed. Plain `s` and `y` commands carry nothing from one line to the next, so sed does the same to
// the lines of all messages in one stream as to each message alone. A marker line follows each message, and a first
// command, which skips the user's script, brings it through unchanged however many lines the script adds.
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { MAX_OUTPUT_BYTES, type Program } from './program.js';
import { plainSedArguments } from './sed-script.js';

const NEWLINE = 0x0a;

function lacksFinalNewline(input: Uint8Array): boolean {
  return input.length > 0 && input.at(-1) !== NEWLINE;
}

/** A line that no message holds and no script makes, but by a chance of one in 2^100. */
function randomMarker(): string {
  return `msgkit${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}`;
}

function joinInputs(inputs: readonly Uint8Array[], marker: string): Buffer {
  const afterLine = Buffer.from(`${marker}\n`);
  const afterText = Buffer.from(`\n${marker}\n`);
  const parts = inputs.flatMap((input) => [input, lacksFinalNewline(input) ? afterText : afterLine]);
  // The last line has no newline, to show whether this sed is one of those that add one.
  return Buffer.concat([...parts, Buffer.from(marker)]);
}

function splitOutput(
  stream: Buffer,
  inputs: readonly Uint8Array[],
  marker: string,
): Uint8Array[] | undefined {
  const separator = Buffer.from(`${marker}\n`);
  const outputs: Uint8Array[] = [];
  let start = 0;
  for (const input of inputs) {
    const end = stream.indexOf(separator, start);
    if (end < 0) return undefined;
    outputs.push(stream.subarray(start, lacksFinalNewline(input) ? end - 1 : end));
    start = end + separator.length;
  }
  return stream.toString('latin1', start) === marker ? outputs : undefined;
}

/**
 * What sed would print for each input, from a single run. Returns nothing if the program is not sed with a plain
 * script, or if anything unusual happens: the slow way then finds the entry and shows sed's own words.
 */
export function runSedOnce(
  { name, path, args }: Program,
  inputs: readonly Uint8Array[],
): Uint8Array[] | undefined {
  const plain = /^g?sed(?:\.exe)?$/.test(basename(name)) ? plainSedArguments(args) : undefined;
  if (!plain) return undefined;
  const marker = randomMarker();
  // GNU sed reads a script as soon as it meets it, so options such as -E that follow ours still govern the user's.
  const { error, status, stdout, stderr } = spawnSync(path, ['-e', `/^${marker}$/b`, ...plain], {
    argv0: name,
    input: joinInputs(inputs, marker),
    maxBuffer: 2 * MAX_OUTPUT_BYTES,
  });
  return error || status !== 0 || stderr.length > 0 ? undefined : splitOutput(stdout, inputs, marker);
}
