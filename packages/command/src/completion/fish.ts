import { firstSentence } from '../options/help.js';
import { optionSpecs, wordOf, type Completable, type Offer, type OptionSpec } from './spec.js';

function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

function offerFlags(offer: Offer): string {
  if (typeof offer !== 'string')
    return `-f -a ${quote(offer.map((word) => (/^[\w-]+$/.test(word) ? word : quote(word))).join(' '))}`;
  return { file: '-F', directory: "-f -a '(__fish_complete_directories)'", nothing: '-f' }[offer];
}

function optionFlags({ longs, short, help, optional, offer }: OptionSpec): string {
  return [
    ...(short ? [`-s ${short}`] : []),
    ...longs.map((name) => `-l ${name}`),
    ...(offer ? [optional ? offerFlags(offer) : `-r ${offerFlags(offer)}`] : []),
    `-d ${quote(help)}`,
  ].join(' ');
}

function ownFlags(command: Completable): string[] {
  const operands = command.operandChoices ? [offerFlags(command.operandChoices)] : [];
  return [...optionSpecs(command).map(optionFlags), ...operands];
}

function allFlags(command: Completable): string[] {
  if (!command.subcommands) return ownFlags(command);
  const names = command.subcommands.map(
    (subcommand) => `-f -a ${wordOf(subcommand)} -d ${quote(firstSentence(subcommand))}`,
  );
  return [
    ...[...names, ...ownFlags(command)].map((flags) => `-n __fish_use_subcommand ${flags}`),
    ...command.subcommands.flatMap((subcommand) =>
      ownFlags(subcommand).map(
        (flags) => `-n 'contains -- ${wordOf(subcommand)} (commandline -opc)[2]' ${flags}`,
      ),
    ),
  ];
}

export function fishScript(commands: readonly Completable[]): string {
  return commands
    .flatMap((command) => allFlags(command).map((flags) => `complete -c ${command.name} ${flags}\n`))
    .join('');
}
