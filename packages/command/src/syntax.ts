import type { Arguments } from './options/arguments.js';

/** What GNU's commands read and write besides PO. */
export type Syntax = 'properties' | 'strings';

function chosenSyntax(args: Arguments, direction: 'input' | 'output'): Syntax | undefined {
  const option = args.lastOf(`properties-${direction}`, `stringtable-${direction}`);
  return option && (option.name.startsWith('properties') ? 'properties' : 'strings');
}

/** The syntax of the input files, if it is not PO. */
export function inputSyntax(args: Arguments): Syntax | undefined {
  return chosenSyntax(args, 'input');
}

/** The syntax of the output, if it is not PO. A file that is updated in place keeps its own. */
export function outputSyntax(args: Arguments): Syntax | undefined {
  return chosenSyntax(args, args.has('update') ? 'input' : 'output');
}
