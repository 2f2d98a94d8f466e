import { getSystemErrorMap } from 'node:util';
import { describeMessage, fail, isHeader, translationPlace } from '@msgkit/catalog-core';
import { withoutVariantMarks, type Charset } from '@msgkit/charsets';
import { describeError } from '@msgkit/command';
import type { Translation } from '../../filter/translations.js';
import { bytesOf } from '../bytes.js';
import { runFromNode } from './from-node.js';
import { findPerl, runFromPerl } from './from-perl.js';
import { NOT_FOUND, type Call, type Job, type Outcome, type Program, type Variables } from './program.js';

export interface RunOptions {
  /** What the names of the variables start with. */
  readonly prefix: 'MSGFILTER' | 'MSGEXEC';
  /** Whether the program is a filter: its output is collected, and the first run that fails is the last. */
  readonly capture: boolean;
  readonly charset: Charset;
  /** Whether each input ends with an extra newline. */
  readonly newline: boolean;
}

/** What a program is told of a translation. A variable that does not apply is undefined. */
function describe({ message, form }: Translation): Record<string, string | undefined> {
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

function variablesOf(translation: Translation, prefix: string): Variables {
  const variables: Record<string, string> = {};
  for (const [name, value] of Object.entries(describe(translation)))
    if (value !== undefined) variables[`${prefix}_${name}`] = withoutVariantMarks(value);
  return variables;
}

/** Our environment, without what an outer run may have said of its own message. */
function inheritedEnvironment(translation: Translation, prefix: string): Variables {
  const own = Object.keys(describe(translation)).map((name) => `${prefix}_${name}`);
  return Object.fromEntries(
    Object.entries(process.env).flatMap(([name, value = '']) => (own.includes(name) ? [] : [[name, value]])),
  );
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
  if (signal) failAt(translation, 'program-failed', `${name} subprocess got fatal signal ${signal}`);
  if (status === NOT_FOUND)
    failAt(translation, 'program-failed', `${name} subprocess failed with exit code ${status}`);
}

/** Runs a program for each translation, and yields the outcomes in order. */
export async function* runForEach(
  program: Program,
  translations: readonly Translation[],
  { prefix, capture, charset, newline }: RunOptions,
): AsyncGenerator<[Translation, Outcome]> {
  const [first] = translations;
  if (!first) return;
  const job: Job = { ...program, env: inheritedEnvironment(first, prefix), capture };
  const calls = translations.map((translation): Call => ({
    input: bytesOf(newline ? `${translation.text}\n` : translation.text, charset),
    variables: variablesOf(translation, prefix),
  }));
  const perl = findPerl();
  let index = 0;
  for await (const outcome of perl ? runFromPerl(perl, job, calls) : runFromNode(job, calls)) {
    const translation = translations[index++] ?? first;
    refuseAbnormalEnd(translation, program, outcome);
    yield [translation, outcome];
  }
}
