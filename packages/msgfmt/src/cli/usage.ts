import { UsageError } from '@msgkit/command';
import type { MsgfmtArguments, MsgfmtOption } from './options.js';

export type Target = 'mo' | 'java' | 'tcl' | 'qt' | 'desktop' | 'xml' | 'json' | 'elisp';

const TARGET_OPTIONS = ['java', 'java2', 'tcl', 'qt', 'desktop', 'xml', 'json', 'elisp'] as const;

const SPECIFICATIONS = {
  'base-directory': '-d directory',
  locale: '-l locale',
  template: '--template template',
  'output-file': '-o file',
} as const;

/** The value of an option that a target cannot do without. */
export function required(args: MsgfmtArguments, name: keyof typeof SPECIFICATIONS, target: Target): string {
  const value = args.value(name);
  if (value === undefined)
    throw new UsageError(`--${target} requires a "${SPECIFICATIONS[name]}" specification`);
  return value;
}

function chooseTarget(args: MsgfmtArguments): Target {
  for (const name of ['csharp', 'csharp-resources'] as const) {
    if (args.has(name))
      throw new UsageError(
        `--${name} is not supported: msgkit has no C# targets. .NET libraries can read MO files`,
      );
  }
  const given = TARGET_OPTIONS.filter((name) => args.has(name));
  const [target = 'mo', other] = new Set(given.map((name) => (name === 'java2' ? 'java' : name)));
  if (other) throw new UsageError(`--${target} and --${other} are mutually exclusive`);
  return target;
}

function checkTemplateUsage(args: MsgfmtArguments, target: Target): void {
  required(args, 'template', target);
  required(args, 'output-file', target);
  if (!args.has('base-directory')) required(args, 'locale', target);
  else if (args.has('locale')) throw new UsageError(`-d and -l are mutually exclusive in --${target}`);
  else if (args.operands.length > 0)
    throw new UsageError(`no input file should be given if --${target} and -d are specified`);
}

function refuse(args: MsgfmtArguments, name: MsgfmtOption, reason: string): void {
  if (args.has(name)) throw new UsageError(reason);
}

/** The target that a command line asks for, once its options are known to fit it. */
export function checkUsage(args: MsgfmtArguments): Target {
  const target = chooseTarget(args);
  const usesTemplate = target === 'desktop' || target === 'xml';
  if (args.operands.length === 0 && !(usesTemplate && args.has('base-directory')))
    throw new UsageError('no input file given');
  if (usesTemplate) {
    checkTemplateUsage(args, target);
  } else if (target === 'java' || target === 'tcl' || target === 'elisp') {
    refuse(args, 'output-file', `--${target} and --output-file are mutually exclusive`);
    if (target !== 'java') required(args, 'locale', target);
    required(args, 'base-directory', target);
  } else {
    refuse(args, 'resource', '--resource is only valid with --java');
    refuse(args, 'locale', '--locale is only valid with --java, --tcl, --elisp, --desktop or --xml');
    refuse(args, 'base-directory', '-d is only valid with --java, --tcl, --elisp, --desktop or --xml');
  }
  return target;
}
