import {
  FILES_FROM_OPTIONS,
  INPUT_OPTIONS,
  LAYOUT_OPTIONS,
  withoutShort,
  type Arguments,
  type OptionName,
} from '@msgkit/command';
import { LANGUAGE_NAMES } from '../languages.js';
import { SYNTAX_CHECKS } from '../options.js';

export const SENTENCE_ENDS = ['single-space', 'double-space'] as const;

export const OPTIONS = {
  Input: {
    ...FILES_FROM_OPTIONS,
    directory: INPUT_OPTIONS.directory,
    language: {
      short: 'L',
      value: 'NAME',
      choices: LANGUAGE_NAMES,
      help: `read all files as NAME, whatever their extension: ${LANGUAGE_NAMES.join(', ')}`,
    },
    'c++': { short: 'C', help: 'the same as --language=C++' },
    'from-code': {
      value: 'CHARSET',
      help: 'the charset of the source files (ASCII; UTF-8 for Python, TypeScript, JSX and the Emacs modes)',
    },
    trigraphs: { short: 'T', help: 'read the trigraphs of C' },
  },
  'What to extract': {
    keyword: {
      short: 'k',
      value: 'SPEC',
      optional: 'both',
      help: "also take the strings in calls to SPEC, such as 'tr' or 'tr:1c,2,3'; without SPEC, drop the default keywords",
    },
    'extract-all': { short: 'a', help: 'take every string' },
    emacs: { extension: true, help: 'also take the messages, errors and prompts of Emacs, in Lisp and C' },
    docstrings: { extension: true, help: 'take only the doc strings of Emacs, in Lisp and C' },
    'exclude-file': { short: 'x', value: 'FILE', help: 'leave out the messages of the catalog FILE' },
    'add-comments': {
      short: 'c',
      value: 'TAG',
      optional: 'both',
      help: 'keep the comment before a message for the translator, from TAG on',
    },
  },
  'Format strings and checks': {
    flag: {
      value: 'SPEC',
      help: "mark an argument as a format string, as in 'die:1:c-format' or '_:1:pass-c-format'",
    },
    qt: { help: "recognize Qt's format strings in C++" },
    kde: { help: "recognize KDE's keywords, and its format strings in C++" },
    boost: { help: "recognize Boost's format strings in C++" },
    debug: { help: "write a guessed format as 'possible-c-format' and the like" },
    check: { value: 'NAME', choices: SYNTAX_CHECKS, help: `check the wording: ${SYNTAX_CHECKS.join(', ')}` },
    'sentence-end': {
      value: 'TYPE',
      choices: SENTENCE_ENDS,
      help: 'what ends a sentence for --check: single-space (the default) or double-space',
    },
  },
  Output: {
    output: { short: 'o', value: 'FILE', help: "write to FILE, or to standard output for '-'" },
    'default-domain': { short: 'd', value: 'NAME', help: 'write to NAME.po instead of messages.po' },
    'output-dir': { short: 'p', value: 'DIRECTORY', help: 'put the output in DIRECTORY' },
    'per-file': { extension: true, help: 'write one template for each source file into --output-dir' },
    'join-existing': { short: 'j', help: 'add to the messages that the output file has' },
    'msgstr-prefix': {
      short: 'm',
      value: 'TEXT',
      optional: 'both',
      help: 'fill each msgstr with TEXT and the msgid',
    },
    'msgstr-suffix': {
      short: 'M',
      value: 'TEXT',
      optional: 'both',
      help: 'fill each msgstr with the msgid and TEXT',
    },
  },
  Header: {
    'omit-header': { help: 'write no header entry' },
    'copyright-holder': { value: 'NAME', help: 'name the holder of the copyright' },
    'foreign-user': { help: 'put the template in the public domain' },
    'package-name': { value: 'NAME', help: 'name the package' },
    'package-version': { value: 'VERSION', help: 'give its version' },
    'msgid-bugs-address': { value: 'ADDRESS', help: 'say where translators can report faults in messages' },
  },
  Layout: withoutShort(LAYOUT_OPTIONS, 'p'),
  Information: {
    verbose: { short: 'v', help: 'print how many messages were found' },
  },
  // These are for XML, and known only so that we can say why they are refused.
  Refused: { its: { value: 'FILE' }, itstool: {} },
} as const;

export type ExtractArguments = Arguments<OptionName<typeof OPTIONS>>;
