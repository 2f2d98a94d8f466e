import { hasErrors } from '@msgkit/catalog-core';
import {
  createPaint,
  defineCommand,
  isStdin,
  isTerminal,
  readCatalogFile,
  readInput,
  STDOUT,
  UsageError,
  wantsColor,
  writeStdout,
  type Arguments,
  type Reporter,
} from '@msgkit/command';
import { readPo } from '@msgkit/po';
import { diffCatalogs } from '../diff/diff.js';
import { printForDiff } from '../diff/essence.js';
import { printJson } from './json.js';
import { printChanges, printStats, type Screen } from './text.js';

const COLOR_CHOICES = ['always', 'never', 'auto'] as const;

function screenOf(args: Arguments): Screen {
  const when = args.choice('color', COLOR_CHOICES) ?? (args.has('color') ? 'always' : 'auto');
  const terminal = isTerminal(STDOUT);
  return {
    paint: createPaint(when === 'auto' ? terminal && wantsColor() : when === 'always'),
    columns: terminal ? process.stdout.columns || 80 : Infinity,
  };
}

/** Git gives up on a whole `git log -p` if this fails once, so a broken file is passed on as it is. */
function convertForGit(path: string, reporter: Reporter): void {
  const { file, bytes } = readInput(path);
  const { catalog, diagnostics } = readPo(bytes, { file });
  if (!hasErrors(diagnostics)) return writeStdout(printForDiff(catalog));
  const cause = diagnostics.find(({ severity }) => severity === 'error');
  const message = `showing the file as it is, since it is broken: ${cause?.message}`;
  reporter.report([{ severity: 'warning', code: 'not-converted', file, line: cause?.line, message }]);
  writeStdout(bytes);
}

export const command = defineCommand({
  name: 'msgdiff',
  usage: '[OPTION]... OLD.po NEW.po',
  summary:
    'Lists the messages that were added, removed, retranslated or changed in fuzziness between two catalogs. Wrapping, ' +
    'order, references and header dates are no difference. The exit status is 0 for none, 1 for some, and 2 for trouble.',
  failureStatus: 2,
  options: {
    Output: {
      stat: { help: 'print only how many changes there are of each kind' },
      json: { help: 'print JSON' },
      color: {
        value: 'WHEN',
        optional: 'long',
        choices: COLOR_CHOICES,
        help: 'colour the changes: always, never, or auto (on a terminal; the default)',
      },
    },
    Git: {
      textconv: {
        value: 'FILE',
        help: 'compare nothing, and print FILE without what is no difference, for git diff',
      },
    },
  },
  run(args, reporter) {
    args.refuseTogether('textconv', 'stat');
    args.refuseTogether('textconv', 'json');
    const screen = screenOf(args);
    const converted = args.value('textconv');
    const [oldName, newName, extra] = args.operands;
    if (converted !== undefined) {
      if (oldName !== undefined) throw new UsageError('--textconv takes exactly one file');
      return convertForGit(converted, reporter);
    }
    if (oldName === undefined || newName === undefined || extra !== undefined)
      throw new UsageError('exactly 2 input files required');
    if (isStdin(oldName) && isStdin(newName))
      throw new UsageError('only one of the files can be standard input');

    const result = diffCatalogs(
      readCatalogFile(oldName, args, reporter).catalog,
      readCatalogFile(newName, args, reporter).catalog,
    );
    if (args.has('json')) writeStdout(printJson(result, args.has('stat')));
    else writeStdout(args.has('stat') ? printStats(result) : printChanges(result, screen));
    return Number(result.changes.length > 0);
  },
});
