import { firstSentence } from '../options/help.js';
import {
  functionOf,
  optionSpecs,
  quote,
  withSubcommands,
  wordOf,
  type Completable,
  type Offer,
  type OptionSpec,
} from './spec.js';

function action(offer: Offer): string {
  if (typeof offer !== 'string') return `(${offer.map((word) => word.replace(/[^\w-]/g, '\\$&')).join(' ')})`;
  return { file: '_files', directory: '_files -/', nothing: ' ' }[offer];
}

/** An option in the notation of `_arguments`. Each has a star, since any option may be repeated. */
function argumentSpecs({ longs, short, help, optional, offer }: OptionSpec): string[] {
  const text = `[${help.replace(/[\\[\]:]/g, '\\$&')}]`;
  const spec = (name: string, separator: string | undefined): string =>
    offer && separator
      ? `*${name}${separator}${text}${optional ? '::' : ':'}value:${action(offer)}`
      : `*${name}${text}`;
  return [
    ...(short ? [spec(`-${short}`, optional === 'long' ? undefined : optional ? '-' : '+')] : []),
    ...longs.map((name) => spec(`--${name}`, optional ? '=-' : '=')),
  ];
}

function dispatch(subcommands: readonly Completable[]): string[] {
  const described = subcommands.map((subcommand) =>
    quote(`${wordOf(subcommand)}:${firstSentence(subcommand)}`),
  );
  return [
    '  if ((CURRENT == 2)) && [[ $PREFIX != -* ]]; then',
    `    local -a names=(${described.join(' ')})`,
    '    _describe command names',
    '    return',
    '  fi',
    '  case $words[2] in',
    ...subcommands.map(
      (subcommand) =>
        `    ${wordOf(subcommand)}) shift words; ((CURRENT--)); ${functionOf(subcommand)}; return ;;`,
    ),
    '  esac',
  ];
}

function completer(command: Completable): string {
  const operands = command.subcommands ? [] : [`*:operand:${action(command.operandChoices ?? 'file')}`];
  const specs = [...optionSpecs(command).flatMap(argumentSpecs), ...operands].map(quote);
  return [
    `${functionOf(command)}() {`,
    ...(command.subcommands ? dispatch(command.subcommands) : []),
    `  ${['_arguments -s -S', ...specs].join(' \\\n    ')}`,
    '}',
  ].join('\n');
}

/** The script works both when it is sourced and as a file on `$fpath` that is named after the first command. */
export function zshScript(commands: readonly Completable[]): string {
  const names = commands.map(({ name }) => name);
  const entry = `_${names[0]}`;
  return `#compdef ${names.join(' ')}

${withSubcommands(commands).map(completer).join('\n\n')}

${entry}() {
  case $service in
${commands.map((command) => `    ${command.name}) ${functionOf(command)} ;;`).join('\n')}
  esac
}

if [[ $funcstack[1] == ${entry} ]]; then ${entry} "$@"; else compdef ${entry} ${names.join(' ')}; fi
`;
}
