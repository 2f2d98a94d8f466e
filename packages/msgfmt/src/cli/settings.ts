// What the command line asks of the checks and of the compiler.
import { UsageError } from '@msgkit/command';
import type { CompileMoOptions } from '@msgkit/mo';
import type { CheckOptions } from '../check/options.js';
import { BYTE_ORDERS, type MsgfmtArguments } from './options.js';
import type { Target } from './usage.js';

const MAX_ALIGNMENT = 65_536;

function acceleratorOf(args: MsgfmtArguments): string | undefined {
  if (!args.has('check-accelerators')) return undefined;
  const mark = args.values('check-accelerators').at(-1) ?? '&';
  if (/^[!-/:-@[-`{-~]$/.test(mark)) return mark;
  throw new UsageError('the argument to --check-accelerators should be a single punctuation character');
}

/** Whether each domain gets a file of its own. */
export function splitsDomains(args: MsgfmtArguments, target: Target): boolean {
  return (target === 'mo' || target === 'json') && !args.has('output-file');
}

export function checkOptionsOf(args: MsgfmtArguments, target: Target): CheckOptions {
  const all = args.has('check');
  return {
    format: all || args.has('check-format'),
    header: all || args.has('check-header'),
    domain: (all || args.has('check-domain')) && !splitsDomains(args, target),
    compatibility: args.has('check-compatibility'),
    accelerator: acceleratorOf(args),
    useFuzzy: args.has('use-fuzzy'),
  };
}

/** GNU reads the number as C does: `0x10` is 16 and `010` is 8. */
function parseAlignment(text = '1'): number {
  const alignment = /^0[0-7]+$/.test(text) ? parseInt(text, 8) : Number(text);
  if (Number.isInteger(alignment) && alignment >= 1 && alignment <= MAX_ALIGNMENT) return alignment;
  throw new UsageError(`invalid --alignment argument: '${text}' is not a number from 1 to ${MAX_ALIGNMENT}`);
}

export function compileOptionsOf(args: MsgfmtArguments): CompileMoOptions {
  return {
    useFuzzy: args.has('use-fuzzy'),
    alignment: parseAlignment(args.value('alignment')),
    endianness: args.choice('endianness', BYTE_ORDERS),
    hash: !args.has('no-hash'),
  };
}
