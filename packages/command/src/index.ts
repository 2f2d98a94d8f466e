export { inputNames, readCatalogFile, soleInputName, type CatalogFile } from './catalog-input.js';
export { CatalogWriter, printOptionsOf } from './catalog-output.js';
export { defineCommand, main, reportFailure, runCommand, VERSION, type Command } from './command.js';
export { completionScript } from './completion/completion.lazy.js';
export { quote as shellQuote } from './completion/spec.js';
export { attempt, describeError, errorCode, ifReadable, UsageError } from './errors.js';
export { detectLineEnd, withLineEnd } from './files/line-ends.js';
export { isStdin, locateInput, readInput, STDIN_NAME, type InputFile } from './files/read.js';
export { deferSignals } from './files/signals.js';
export { STDOUT, writeStderr, writeStdout } from './files/streams.js';
export { isStdout, makeFolder, writeOutput, writeTextOutput } from './files/write.js';
export { MATCHERS, matchOptionsOf, readCompendium } from './merging.js';
export { Arguments } from './options/arguments.js';
export {
  COLOR_OPTIONS,
  FILES_FROM_OPTIONS,
  INFORMATION_OPTIONS,
  SHELLS,
  type Shell,
  INPUT_OPTIONS,
  LAYOUT_OPTIONS,
  OUTPUT_FILE_OPTIONS,
} from './options/groups.js';
export { firstSentence, optionSynopsis } from './options/help.js';
export { nearestName } from './options/nearest.js';
export {
  without,
  withoutShort,
  type Option,
  type OptionGroup,
  type OptionName,
  type OptionTable,
} from './options/table.js';
export { progressOf, Reporter } from './reporter.js';
export { outputSyntax } from './syntax.js';
export { isTerminal, wantsColor } from './terminal/detect.js';
export { createPaint, type Ink, type Paint } from './terminal/paint.js';
export { visible } from './terminal/visible.js';
