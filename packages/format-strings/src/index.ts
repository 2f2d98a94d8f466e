export { checkMessageFormat } from './check.js';
export type { SystemDependentSpan } from './languages/c.js';
export { pluralUsage, type PluralUsage } from './plural-usage.js';
export {
  countUnnamedPythonArguments,
  directiveSpans,
  findDirectives,
  guessFormat,
  mayBeInsideDirective,
  systemDependentSpans,
  type FormatGuess,
} from './scan.js';
export type { DirectiveSpan } from './scanner.js';
