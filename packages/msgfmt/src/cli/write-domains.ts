import { fail, type Catalog } from '@msgkit/catalog-core';
import { isStdout, writeOutput } from '@msgkit/command';
import { compileJson, compileMo, isCompiled, type CompileMoOptions } from '@msgkit/mo';
import type { MsgfmtArguments } from './options.js';

function withSuffix(name: string, suffix: string): string {
  return isStdout(name) || name.endsWith(suffix) ? name : name + suffix;
}

function pathOf(domain: string, target: 'mo' | 'json', args: MsgfmtArguments): string {
  const path = args.value('output-file');
  if (path !== undefined) return target === 'mo' && args.has('strict') ? withSuffix(path, '.mo') : path;
  // This also keeps a catalog from writing outside the current folder.
  if (/[\0- \x7f\\/]/.test(domain)) {
    fail('invalid-domain', `domain name ${JSON.stringify(domain)} not suitable as file name`, {
      fix: 'rename the domain, or name the output with -o',
    });
  }
  return withSuffix(domain, `.${target}`);
}

/** Writes an MO or JSON file for each domain. */
export function writeDomains(
  domains: ReadonlyMap<string, Catalog>,
  target: 'mo' | 'json',
  args: MsgfmtArguments,
  options: CompileMoOptions,
): void {
  // GNU writes no MO file that would be empty. A page that loads a named JSON file needs one regardless.
  const isForced = target === 'json' && args.has('output-file');
  const compile = target === 'mo' ? compileMo : compileJson;
  const outputs = [...domains]
    .filter(([, { messages }]) => isForced || messages.some((message) => isCompiled(message, options)))
    .map(([domain, catalog]) => [pathOf(domain, target, args), compile(catalog, options)] as const);
  for (const [path, data] of outputs) writeOutput(path, data);
}
