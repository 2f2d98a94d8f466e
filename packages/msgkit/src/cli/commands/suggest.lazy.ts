import { existsSync } from 'node:fs';
import { formatPlace, messagePlace, type Diagnostic } from '@msgkit/catalog-core';
import { defineCommand, UsageError, visible, writeStdout, type Arguments } from '@msgkit/command';
import { indexMemory, type Suggestion } from '@msgkit/fuzzy';
import { diffWords } from '@msgkit/msgdiff';
import { chooseInputs } from '../../memory-inputs.js';
import { FORMAT_OPTIONS, formatOptionsOf } from '../formats.js';
import { readMemories } from '../memories.js';

const OPTIONS = {
  Input: {
    memory: {
      short: 'm',
      value: 'FILE',
      help: 'take translations from FILE, in any format; may be repeated',
    },
    ...FORMAT_OPTIONS.Input,
  },
  Matching: {
    context: { value: 'MSGCTXT', help: 'prefer translations that have this context' },
    limit: { short: 'n', value: 'NUMBER', help: 'show at most NUMBER suggestions (5)' },
    'min-score': { value: 'SCORE', help: 'show none that scores below SCORE, from 0 to 1 (0.4)' },
  },
  Output: { json: { help: 'write a JSON array, for programs' } },
} as const;

const DIFF_MARKS = { kept: ['', ''], removed: ['[-', '-]'], added: ['{+', '+}'] } as const;

function limitOf(args: Arguments): number | undefined {
  const value = args.value('limit');
  if (value === undefined) return undefined;
  if (/^[1-9]\d{0,8}$/.test(value)) return Number(value);
  throw new UsageError(`invalid --limit argument: '${value}' is not a whole number from 1 up`);
}

function isRepaired({ msgstr, entries }: Suggestion): boolean {
  return msgstr[0] !== entries[0]?.msgstr[0];
}

function toJson(suggestion: Suggestion, text: string): object {
  const { score, source, msgstr, entries } = suggestion;
  return {
    score: Number(score.toFixed(3)),
    translation: msgstr[0],
    repaired: isRepaired(suggestion),
    source: source.msgid,
    context: source.msgctxt,
    diff: diffWords(source.msgid, text),
    origins: entries.map((entry) => ({ ...messagePlace(entry), translation: entry.msgstr[0] })),
  };
}

function toText(suggestion: Suggestion, text: string): string {
  const { score, source, msgstr, entries } = suggestion;
  const oneLine = (line: string): string => visible(line.replaceAll('\n', '\\n'));
  const diff = diffWords(source.msgid, text).map(
    ({ kind, text: span }) => DIFF_MARKS[kind][0] + span + DIFF_MARKS[kind][1],
  );
  const places = entries.map((entry) => formatPlace(messagePlace(entry))).filter(Boolean);
  const notes = [
    ...places,
    ...(source.msgctxt === undefined ? [] : [`context "${source.msgctxt}"`]),
    ...(isRepaired(suggestion) ? ['repaired'] : []),
  ];
  const details = [diff.join(''), notes.join(', ')].filter(Boolean).map((line) => `      ${oneLine(line)}\n`);
  return `${score.toFixed(2)}  ${oneLine(msgstr[0] ?? '')}\n${details.join('')}`;
}

export const command = defineCommand({
  name: 'msgkit suggest',
  usage: '[OPTION]... TEXT --memory FILE...',
  summary:
    'Suggests translations for a text from translation memories. Each suggestion comes with its score and a word diff ' +
    'from its source to the text, and is repaired where that difference is mechanical.',
  options: OPTIONS,
  run(args, reporter) {
    const [text, ...moreFiles] = args.operands;
    if (!text) throw new UsageError('no text given');
    if (!args.has('memory')) throw new UsageError('no memory given; name one with --memory');
    const word = moreFiles.find((name) => !/[./]|^-$/.test(name) && !existsSync(name));
    if (word !== undefined)
      throw new UsageError(`there is no memory '${word}'; put a text of several words in quotes`);
    const options = { limit: limitOf(args), minScore: args.fraction('min-score') };

    const diagnostics: Diagnostic[] = [];
    const catalogs = readMemories([...args.values('memory'), ...moreFiles], args, reporter);
    const { inputs, language } = chooseInputs(catalogs, formatOptionsOf(args).locale, diagnostics);
    reporter.report(diagnostics);
    const nearestFirst = inputs.toSorted((a, b) => b.fit - a.fit);
    const source = { msgctxt: args.value('context'), msgid: text };
    const suggestions = indexMemory(nearestFirst, { locale: language }).suggest(source, options);

    if (args.has('json'))
      writeStdout(
        `${JSON.stringify(
          suggestions.map((one) => toJson(one, text)),
          null,
          2,
        )}\n`,
      );
    else if (suggestions.length === 0) reporter.say('No suggestions.');
    else writeStdout(suggestions.map((one) => toText(one, text)).join('\n'));
  },
});
