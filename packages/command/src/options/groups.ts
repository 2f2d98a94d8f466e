// The options that several commands share. `catalog-input.ts` and `catalog-output.ts` give them their meaning.
import type { OptionGroup } from './table.js';

export const INPUT_OPTIONS = {
  directory: { short: 'D', value: 'DIRECTORY', help: 'look for input files in DIRECTORY; may be repeated' },
  'properties-input': { short: 'P', help: 'read input files as Java .properties' },
  'stringtable-input': { help: 'read input files as NeXTstep .strings' },
} as const satisfies OptionGroup;

export const FILES_FROM_OPTIONS = {
  'files-from': { short: 'f', value: 'FILE', help: 'read the names of the input files from FILE' },
} as const satisfies OptionGroup;

export const OUTPUT_FILE_OPTIONS = {
  'output-file': { short: 'o', value: 'FILE', help: 'write to FILE instead of standard output' },
} as const satisfies OptionGroup;

export const LOCATION_STYLES = ['full', 'file', 'never'] as const;

export const COLOR_OPTIONS = {
  color: {
    value: 'WHEN',
    optional: 'long',
    choices: ['always', 'never', 'auto', 'html'],
    help: 'highlight the output: always, never, auto (on a terminal; the default), or html',
  },
  style: { value: 'FILE', help: 'highlight by the CSS rules in FILE (or $PO_STYLE)' },
} as const satisfies OptionGroup;

export const LAYOUT_OPTIONS = {
  ...COLOR_OPTIONS,
  'no-escape': { short: 'e', help: 'write characters beyond ASCII as they are (the default)' },
  escape: { short: 'E', help: 'write bytes beyond ASCII as C escapes' },
  'force-po': { help: 'write the catalog even if it has no messages' },
  indent: { short: 'i', help: 'align strings at tab stops' },
  'no-location': { help: "leave out the '#:' reference lines" },
  'add-location': {
    short: 'n',
    value: 'TYPE',
    optional: 'long',
    choices: LOCATION_STYLES,
    help: 'write references: full (the default), file or never',
  },
  strict: { help: 'write the strict Uniforum style' },
  'properties-output': { short: 'p', help: 'write a Java .properties file' },
  'stringtable-output': { help: 'write a NeXTstep .strings file' },
  width: { short: 'w', value: 'NUMBER', help: 'wrap lines at NUMBER columns (79; 0 for no limit)' },
  'no-wrap': { help: 'break strings only after a newline' },
  'sort-output': { short: 's', help: 'sort messages by msgid' },
  'sort-by-file': { short: 'F', help: 'sort messages by their references' },
} as const satisfies OptionGroup;

export const SHELLS = ['bash', 'zsh', 'fish'] as const;

export type Shell = (typeof SHELLS)[number];

/** Every command has these. */
export const INFORMATION_OPTIONS = {
  help: { short: 'h', help: 'show this help and exit' },
  version: { short: 'V', help: 'show the version and exit' },
  completion: {
    value: 'SHELL',
    choices: SHELLS,
    extension: true,
    help: 'print a completion script for bash, zsh or fish',
  },
} as const satisfies OptionGroup;
