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

/** Bash makes a word of the `=` in `--color=auto`, unless the user has taken it out of COMP_WORDBREAKS. */
const HELPERS = `_msgkit_split() {
  cur=\${COMP_WORDS[COMP_CWORD]} prev=\${COMP_WORDS[COMP_CWORD-1]} lead=
  if [[ $cur == = ]]; then prev+== cur=
  elif [[ $prev == = ]]; then prev=\${COMP_WORDS[COMP_CWORD-2]}=
  elif [[ $cur == --*=* ]]; then prev=\${cur%%=*}= lead=\${cur%%=*}= cur=\${cur#*=}
  fi
  COMPREPLY=()
}

_msgkit_offer() {
  compopt +o default 2>/dev/null
  COMPREPLY=($(compgen -P "$lead" -W "$1" -- "$cur"))
}`;

/** An empty reply makes bash offer files. */
function action(offer: Offer): string {
  if (offer === 'file') return ':';
  if (offer === 'directory') return 'compopt +o default -o dirnames 2>/dev/null';
  return `_msgkit_offer ${quote(offer === 'nothing' ? '' : offer.join(' '))}`;
}

function spellings({ longs, short }: OptionSpec): string[] {
  return [...(short ? [`-${short}`] : []), ...longs.map((name) => `--${name}`)];
}

function valueCase(option: OptionSpec): string[] {
  const patterns = [
    ...(option.optional ? [] : spellings(option)),
    ...option.longs.map((name) => `--${name}=`),
  ];
  return option.offer && patterns.length > 0
    ? [`    ${patterns.map(quote).join('|')}) ${action(option.offer)}; return 0 ;;`]
    : [];
}

function dispatch(subcommands: readonly Completable[]): string[] {
  return [
    '  if ((COMP_CWORD > 1)); then',
    '    case ${COMP_WORDS[1]} in',
    ...subcommands.map((subcommand) => `      ${wordOf(subcommand)}) ${functionOf(subcommand)}; return 0 ;;`),
    '    esac',
    '  fi',
  ];
}

function completer(command: Completable): string {
  const options = optionSpecs(command);
  const operands = command.subcommands?.map(wordOf) ?? command.operandChoices ?? 'file';
  return [
    `${functionOf(command)}() {`,
    ...(command.subcommands ? dispatch(command.subcommands) : []),
    '  local cur prev lead',
    '  _msgkit_split',
    '  case $prev in',
    ...options.flatMap(valueCase),
    '  esac',
    `  if [[ $cur == -* ]]; then ${action(options.flatMap(spellings))}`,
    `  else ${action(operands)}`,
    '  fi',
    '  return 0',
    '}',
  ].join('\n');
}

export function bashScript(commands: readonly Completable[]): string {
  const bindings = commands.map((command) => `complete -o default -F ${functionOf(command)} ${command.name}`);
  return `${[HELPERS, ...withSubcommands(commands).map(completer), bindings.join('\n')].join('\n\n')}\n`;
}
