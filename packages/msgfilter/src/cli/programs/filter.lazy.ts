import {
  findHeader,
  mapDomains,
  mapTexts,
  readCharset,
  translationPlace,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { findCharset, findRawByte, UTF8, type Charset } from '@msgkit/charsets';
import type { Reporter } from '@msgkit/command';
import { charsetNamed, charsetOf } from '@msgkit/po';
import { replaceTranslations } from '../../filter/translations.js';
import { listJobs, type Job, type JobOptions } from '../jobs.js';
import { locateProgram, type Program } from './program.js';
import { failAt, runJobs } from './run-jobs.js';
import { runSedOnce } from './sed-batch.js';

const NEWLINE = 0x0a;

async function runFilter(program: Program, jobs: readonly Job[]): Promise<Uint8Array[]> {
  const outputs: Uint8Array[] = [];
  const runs = runJobs(program, jobs, { prefix: 'MSGFILTER', capture: true });
  for await (const [job, { status, ignoredInput, output }] of runs) {
    if (status !== 0)
      failAt(job, 'program-failed', `${program.name} subprocess terminated with exit code ${status}`);
    if (ignoredInput) {
      const fix = "a filter must read its standard input, if only with 'cat >/dev/null'";
      failAt(job, 'input-not-read', `${program.name} subprocess exited without reading the translation`, fix);
    }
    outputs.push(output);
  }
  return outputs;
}

function withoutNewline(output: Uint8Array, { message }: Job, reporter: Reporter): Uint8Array {
  if (output.at(-1) === NEWLINE) return output.subarray(0, -1);
  const text = 'filter output is not terminated with a newline';
  reporter.report([
    { ...translationPlace(message), code: 'missing-newline', severity: 'warning', message: text },
  ]);
  return output;
}

/** The two charsets differ where a filter has left the header without one that we know. */
function decodeOutput(
  output: Uint8Array,
  job: Job,
  name: string,
  meantAs: Charset,
  writtenAs: Charset,
): string {
  const text = meantAs.decode(output);
  if (text.includes('\0')) failAt(job, 'invalid-filter-output', `${name} printed a NUL byte`);
  if (findRawByte(text) >= 0 && findRawByte(job.text) < 0) {
    const fix = `run the filter in a ${meantAs.name} locale, with a tool that knows characters from bytes`;
    failAt(job, 'invalid-filter-output', `${name} printed text that is not valid ${meantAs.name}`, fix);
  }
  return meantAs.name === writtenAs.name ? text : writtenAs.decode(output);
}

/** One domain with the filter's outputs in it. To GNU these are bytes, so a new charset in the header changes none. */
function applyOutputs(
  messages: readonly Message[],
  results: readonly (readonly [Job, Uint8Array])[],
  name: string,
): readonly Message[] {
  const before = charsetOf(messages);
  const header = findHeader(messages);
  const headerOutput = results.find(([job]) => job.message === header)?.[1];
  const declared = headerOutput ? readCharset(before.decode(headerOutput)) : before.name;
  const after = charsetNamed(declared);
  const meantAs = declared !== undefined && findCharset(declared) ? after : before;

  const texts = results.map(([job, output]) => decodeOutput(output, job, name, meantAs, after));
  const filtered = replaceTranslations(
    { messages },
    results.map(([job]) => job),
    texts,
  ).messages;
  if (after.name === before.name) return filtered;
  const relabel = (text: string): string => after.decode(before.encode(text) ?? UTF8.encode(text));
  return filtered.map((message) => ({ ...mapTexts(message, relabel), msgstr: message.msgstr }));
}

/** The catalog with each translation replaced by what a program prints for it. */
export async function filterThroughProgram(
  catalog: Catalog,
  name: string,
  args: readonly string[],
  options: JobOptions,
  reporter: Reporter,
): Promise<Catalog> {
  const program = locateProgram(name, args);
  const jobs = listJobs(catalog, options);
  const inputs = jobs.map(({ input }) => input);
  const outputs = runSedOnce(program, inputs) ?? (await runFilter(program, jobs));
  const results = jobs.map((job, index) => {
    const output = outputs[index] ?? job.input;
    return [job, options.newline ? withoutNewline(output, job, reporter) : output] as const;
  });
  return mapDomains(catalog, (messages) => {
    const members = new Set(messages);
    return applyOutputs(
      messages,
      results.filter(([job]) => members.has(job.message)),
      name,
    );
  });
}
