import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { fail, groupBy } from '@msgkit/catalog-core';
import { makeFolder, readInput, writeOutput, type Arguments } from '@msgkit/command';
import { compileJson, compileMo, isCompiled } from '@msgkit/mo';
import { checkCatalog, declareTrueCharset, isBeyondGnu } from '@msgkit/msgfmt';
import { realPath } from '../aliases.js';
import type { ProjectCatalog } from '../discover.js';
import type { Job } from '../job.js';

export const FORMATS = ['mo', 'json'] as const;

interface Target extends ProjectCatalog {
  readonly output: string;
}

/** In small letters, since the project may be built where case does not count. */
function outputKey({ output }: Target): string {
  return output.toLowerCase();
}

function refuseRivals({ file, output }: Target, group: readonly Target[]): void {
  const rivals = group.map((other) => other.file).filter((other) => realPath(other) !== realPath(file));
  if (rivals.length > 0)
    fail('same-output', `this and ${rivals.join(', ')} would compile to the same file, ${output}`, {
      fix: 'compile their folders one at a time, each with its own -o or --domain',
    });
}

/** Leaves a file that is right alone, so that a build which goes by dates has nothing to redo. */
function writeIfChanged(path: string, data: Uint8Array | string): void {
  if (existsSync(path) && readInput(path).bytes.equals(typeof data === 'string' ? Buffer.from(data) : data))
    return;
  makeFolder(dirname(path));
  writeOutput(path, data);
}

export function formatOf(args: Arguments): (typeof FORMATS)[number] {
  args.refuseTogether('format', 'json');
  return args.has('json') ? 'json' : (args.choice('format', FORMATS) ?? 'mo');
}

/** Compiles a catalog as `msgfmt --check-format` does. */
export const compileJob: Job<Target, 'compiled'> = {
  label: 'Compiling',
  cost: () => 0.06,
  prepare(args, log, targets) {
    const format = formatOf(args);
    const options = { useFuzzy: args.has('use-fuzzy') };
    const groups = groupBy(targets, outputKey);
    return (target) => {
      refuseRivals(target, groups.get(outputKey(target)) ?? []);
      const { file, catalog, bytes } = log.read(target.file);
      log.require(checkCatalog(catalog, { ...options, file, header: false, domain: true }).diagnostics);
      const live = catalog.messages.filter(({ obsolete }) => !obsolete);
      const messages = declareTrueCharset(live, isBeyondGnu(bytes));
      // As in msgfmt, no MO file is written that would lack even a header.
      if (format === 'mo' && !messages.some((message) => isCompiled(message, options))) return undefined;
      writeIfChanged(target.output, (format === 'mo' ? compileMo : compileJson)({ messages }, options));
      return 'compiled';
    };
  },
};
