// Decides whether a call of sed works on each line by itself. In any doubt the answer is no.
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';

/** `s` with the flags that only affect matching, or `y`. No part has a bare newline, and the delimiter is punctuation. */
const COMMAND =
  /([sy])([/|,:@!%=_~#+])((?:\\.|(?!\2)[^\\\n])+)\2(?:\\[^]|(?!\2)[^\\\n])*\2([gIiMm\d]*)[ \t]*(?=[;\n]|$)/y;
const FILLER = /(?:[ \t\n;]|#[^\n]*)*/y;

/**
 * A regular expression in which every bracket expression is closed. If one is open, the delimiter was inside it.
 * `[]` and `[^]` only begin one.
 */
const CLOSED_BRACKETS = /^(?:\\.|[^\\[]|\[(?:\^|(?!\^))(?:\]|(?!\]))(?:\[:\w+:\]|(?!\[[:.=])[^\]])*\])*$/;

const HARMLESS_OPTION = /^(?:-[Er]+|--regexp-extended|--posix|--sandbox)$/;
const SCRIPT_OPTION = /^(?:-[Er]*([ef])([^]+)?|--(expression|file)(?:=([^]*))?)$/;

/** Whether a script is nothing but plain `s` and `y` commands. An empty pattern is not plain: it repeats the last one. */
export function isPlainScript(script: string): boolean {
  // As a first line, this comment is the option -n.
  if (script.startsWith('#n')) return false;
  for (let position = 0; ; position = COMMAND.lastIndex) {
    FILLER.lastIndex = position;
    FILLER.test(script);
    if (FILLER.lastIndex === script.length) return true;
    COMMAND.lastIndex = FILLER.lastIndex;
    const [, command, , pattern = ''] = COMMAND.exec(script) ?? [];
    if (command === undefined) return false;
    if (command === 's' && !CLOSED_BRACKETS.test(pattern)) return false;
  }
}

function isPlainFile(path: string): boolean {
  try {
    // A pipe can be read only once, and what stands under /dev and /proc differs between processes.
    if (/^-$|^\/(?:dev|proc)\//.test(path) || !statSync(path).isFile()) return false;
    const bytes = readFileSync(path);
    return isUtf8(bytes) && isPlainScript(bytes.toString());
  } catch {
    return false;
  }
}

/** The arguments with every script behind an option, so that another can go first, or nothing if they are not plain. */
export function plainSedArguments(args: readonly string[]): string[] | undefined {
  const options: string[] = [];
  const operands: string[] = [];
  let hasScript = false;
  const rest = args.values();
  for (const word of rest) {
    const scriptOption = SCRIPT_OPTION.exec(word);
    if (scriptOption) {
      const [, letter, attached, long, assigned] = scriptOption;
      const value = attached ?? assigned ?? rest.next().value;
      const isFile = letter === 'f' || long === 'file';
      if (value === undefined || !(isFile ? isPlainFile(value) : isPlainScript(value))) return undefined;
      options.push(...((attached ?? assigned) === undefined ? [word, value] : [word]));
      hasScript = true;
    } else if (HARMLESS_OPTION.test(word) && operands.length === 0) options.push(word);
    else operands.push(word);
  }
  const [script, file] = operands;
  if (hasScript) return script === undefined ? options : undefined;
  return script !== undefined && file === undefined && isPlainScript(script)
    ? [...options, '-e', script]
    : undefined;
}
