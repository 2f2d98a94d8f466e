import {
  DEFAULT_DOMAIN,
  duplicateError,
  findHeader,
  hasErrors,
  indexMessages,
  keyOf,
  splitDomains,
  throwIfErrors,
  type Catalog,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import { readCatalogFile, type CatalogFile, type Reporter } from '@msgkit/command';
import { declareTrueCharset, isBeyondGnu } from '../charset.js';
import { checkDomain, checkInput } from '../check/check.js';
import type { CheckOptions } from '../check/options.js';
import type { MsgfmtArguments } from './options.js';

/** Input files, read and checked. */
export interface Inputs {
  /** The live messages of each output, by domain. */
  readonly domains: ReadonlyMap<string, Catalog>;
  readonly diagnostics: readonly Diagnostic[];
  /** A file is unfit as a whole, in which case GNU stops before it counts. */
  readonly isRefused: boolean;
}

/** Joins the messages that go into one output. As within a file, no two may share a key, not even two headers. */
function join(parts: readonly (readonly Message[])[]): readonly Message[] {
  const live = parts.map((part) => part.filter(({ obsolete }) => !obsolete));
  if (live.length === 1) return live[0] ?? [];
  const messages = live.flat();
  const firsts = indexMessages(messages);
  const fix = 'compile them to separate files, or join them first with msgcat --use-first';
  const duplicates = messages.flatMap((message) => {
    const first = firsts.get(keyOf(message)) ?? message;
    return first === message ? [] : [duplicateError(first, message, fix)];
  });
  throwIfErrors(duplicates);
  return messages;
}

function gather(files: readonly CatalogFile[], byDomain: boolean): Map<string, (readonly Message[])[]> {
  const outputs = new Map<string, (readonly Message[])[]>([[DEFAULT_DOMAIN, []]]);
  for (const { catalog } of files) {
    for (const [domain, messages] of splitDomains(catalog)) {
      const name = byDomain ? domain : DEFAULT_DOMAIN;
      outputs.set(name, [...(outputs.get(name) ?? []), messages]);
    }
  }
  return outputs;
}

/** Reads and checks the files that are compiled together. Unless they go out `byDomain`, all domains are one. */
export function readInputs(
  names: readonly string[],
  args: MsgfmtArguments,
  reporter: Reporter,
  options: CheckOptions & { readonly byDomain: boolean; readonly sourceComments: boolean },
): Inputs {
  const files = names.map((name) =>
    readCatalogFile(name, args, reporter, { sourceComments: options.sourceComments }),
  );
  const findings = files.map(({ catalog, file }) => checkInput(catalog, { ...options, file }));
  const isRefused = findings.some(hasErrors);
  const isPo = !args.has('properties-input') && !args.has('stringtable-input');
  const domains = new Map<string, Catalog>();
  for (const [domain, parts] of gather(files, options.byDomain)) {
    const messages = join(parts);
    findings.push(checkDomain(messages, options));
    const headerFile = findHeader(messages)?.origin?.file;
    const fillsCharset = files.some(
      (input) => (headerFile ?? input.file) === input.file && isPo && isBeyondGnu(input.bytes),
    );
    domains.set(domain, { messages: declareTrueCharset(messages, fillsCharset) });
  }
  return { domains, diagnostics: findings.flat(), isRefused };
}
