import {
  headerText,
  mapTexts,
  readCharset,
  splitDomains,
  translationPlace,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { charsetNamed, findCharset, findRawByte, type Charset } from '@msgkit/charsets';
import type { Reporter } from '@msgkit/command';
import { charsetOf } from '@msgkit/po';
import { listTranslations, replaceTranslations, type Translation } from '../../filter/translations.js';
import { bytesOf } from '../bytes.js';
import { locateProgram, type Program } from './program.js';
import { failAt, runForEach } from './run-each.js';
import { runSedOnce } from './sed-batch.js';

export interface ProgramFilterOptions {
  readonly withHeader: boolean;
  /** Whether each input gets an extra newline, and each output loses one. */
  readonly newline: boolean;
}

async function runFilter(
  program: Program,
  translations: readonly Translation[],
  charset: Charset,
  newline: boolean,
  reporter: Reporter,
): Promise<string[]> {
  const outputs: string[] = [];
  const runs = runForEach(program, translations, { prefix: 'MSGFILTER', capture: true, charset, newline });
  for await (const [translation, { status, ignoredInput, output }] of runs) {
    if (status !== 0)
      failAt(translation, 'program-failed', `${program.name} subprocess terminated with exit code ${status}`);
    if (ignoredInput) {
      const fix = "a filter must read its standard input, if only with 'cat >/dev/null'";
      failAt(
        translation,
        'input-not-read',
        `${program.name} subprocess exited without reading the translation`,
        fix,
      );
    }
    outputs.push(charset.decode(output));
    reporter.progress('Filtering', outputs.length, translations.length);
  }
  return outputs;
}

function withoutNewline(output: string, { message }: Translation, reporter: Reporter): string {
  if (output.endsWith('\n')) return output.slice(0, -1);
  const text = 'filter output is not terminated with a newline';
  reporter.report([
    { ...translationPlace(message), code: 'missing-newline', severity: 'warning', message: text },
  ]);
  return output;
}

function refuseInvalidText(output: string, translation: Translation, name: string, charset: Charset): void {
  if (output.includes('\0')) failAt(translation, 'invalid-filter-output', `${name} printed a NUL byte`);
  if (findRawByte(output) >= 0 && findRawByte(translation.text) < 0) {
    const fix = `use a filter that knows characters from bytes, in a ${charset.name} locale`;
    failAt(
      translation,
      'invalid-filter-output',
      `${name} printed text that is not valid ${charset.name}`,
      fix,
    );
  }
}

/** A function that reads the bytes of a text in another charset. */
function rereader(from: Charset, to: Charset): (text: string) => string {
  return from.name === to.name ? (text) => text : (text) => to.decode(bytesOf(text, from));
}

/** One domain with a filter's outputs in it. To GNU all text is bytes, so a new charset in the header changes none. */
function applyOutputs(
  messages: readonly Message[],
  translations: readonly Translation[],
  outputs: readonly string[],
  name: string,
): readonly Message[] {
  const filtered = replaceTranslations({ messages }, translations, outputs).messages;
  const declared = readCharset(headerText(filtered));
  const [before, after] = [charsetOf(messages), charsetNamed(declared)];
  const meant = declared !== undefined && findCharset(declared) ? after : before;

  const asMeant = rereader(before, meant);
  translations.forEach((translation, index) =>
    refuseInvalidText(asMeant(outputs[index] ?? ''), translation, name, meant),
  );
  return before.name === after.name
    ? filtered
    : filtered.map((message) => mapTexts(message, rereader(before, after)));
}

/** The catalog with each translation replaced by what a program prints for it. */
export async function filterThroughProgram(
  catalog: Catalog,
  [name, ...args]: readonly [string, ...string[]],
  { withHeader, newline }: ProgramFilterOptions,
  reporter: Reporter,
): Promise<Catalog> {
  const program = locateProgram(name, args);
  let filtered: readonly Message[] = [];
  for (const messages of splitDomains(catalog).values()) {
    const charset = charsetOf(messages);
    const translations = listTranslations({ messages }, withHeader);
    const inputs = translations.map(({ text }) => (newline ? `${text}\n` : text));
    const printed =
      runSedOnce(program, inputs, charset) ??
      (await runFilter(program, translations, charset, newline, reporter));
    const outputs = newline
      ? translations.map((translation, index) => withoutNewline(printed[index] ?? '', translation, reporter))
      : printed;
    filtered = filtered.concat(applyOutputs(messages, translations, outputs, name));
  }
  return { messages: filtered };
}
