import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fail, hasErrors, isHeader, remembering, type Catalog } from '@msgkit/catalog-core';
import { readInput, UsageError } from '@msgkit/command';
import { readPo, type ReadResult } from '@msgkit/po';
import { domainOfTemplate } from '../../project/layout/templates.js';
import type { ProjectCatalog } from './discover.js';
import type { Log } from './log.js';

function isFolder(path: string): boolean {
  return statSync(path).isDirectory();
}

function templateFor(domain: string, given: readonly string[]): string | undefined {
  return given
    .map((path) => (isFolder(path) ? join(path, `${domain}.pot`) : domainOfTemplate(path) === domain && path))
    .find((path): path is string => path !== false && existsSync(path));
}

/**
 * The catalogs with the templates of `--template`. A file serves the domain that it is named for, and a folder any
 * domain that it has a template for. One file of any name serves a project with one domain.
 */
export function withGivenTemplates(
  catalogs: readonly ProjectCatalog[],
  given: readonly string[],
): readonly ProjectCatalog[] {
  const missing = given.find((path) => !existsSync(path));
  if (missing !== undefined) fail('read-failed', `there is no template "${missing}"`);
  const domains = [...new Set(catalogs.map(({ domain }) => domain))];
  const servesAll = domains.length === 1 && given.length === 1 && !given.some(isFolder);
  const idle = given.find((path) => !domains.some((domain) => templateFor(domain, [path])));
  if (idle !== undefined && !servesAll)
    throw new UsageError(
      `cannot tell which domain '${idle}' is the template of: ${domains.join(', ')}; name only that domain's catalogs`,
    );

  return catalogs.map((catalog) => {
    const template = servesAll ? given[0] : templateFor(catalog.domain, given);
    return template === undefined ? catalog : { ...catalog, templates: [template] };
  });
}

function soleTemplate({ templates, domain }: ProjectCatalog): string {
  const [template, other] = templates;
  if (template === undefined)
    fail('no-template', `found no template for the domain "${domain}"`, {
      fix: `extract the messages to ${domain}.pot in the folder of the locales, or name a template with --template`,
    });
  if (other !== undefined)
    fail('several-templates', `any of these could be the template: ${templates.join(', ')}`, {
      fix: 'choose one with --template',
    });
  return template;
}

function withoutTranslations({ messages }: Catalog): Catalog {
  return {
    messages: messages.flatMap((message) => {
      if (isHeader(message)) return message;
      return message.obsolete ? [] : { ...message, msgstr: message.msgstr.map(() => ''), fuzzy: false };
    }),
  };
}

/** GNU hands the translations in a template on to every locale as finished work. With `blank`, they are left out. */
function readTemplate(file: string, blank: boolean): ReadResult {
  const { catalog, diagnostics } = readPo(readInput(file).bytes, { file });
  return { catalog: blank ? withoutTranslations(catalog) : catalog, diagnostics };
}

/** Makes a function that gives a catalog's template, and reads none twice. */
export function templateReader(log: Log, blank: boolean): (catalog: ProjectCatalog) => Catalog {
  const read = remembering((file) => readTemplate(file, blank));
  return (entry) => {
    const file = soleTemplate(entry);
    const { catalog, diagnostics } = read(file);
    log.report(diagnostics);
    if (hasErrors(diagnostics)) fail('broken-template', `left alone, since its template ${file} has errors`);
    // This is what a failed extraction leaves behind.
    if (catalog.messages.length === 0)
      fail('broken-template', `left alone, since its template ${file} is empty`);
    return catalog;
  };
}
