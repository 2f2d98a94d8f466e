import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CatalogError, fail, isHeader, type Catalog } from '@msgkit/catalog-core';
import { UsageError } from '@msgkit/command';
import { domainOfTemplate } from '../../project/layout/templates.js';
import type { Batch } from './batch.js';
import { realPath, type ProjectCatalog } from './discover.js';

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

  // Lingui's template is the catalog of the source language, which is not to be merged with itself.
  const sources = new Set(given.map(realPath));
  return catalogs
    .filter(({ file }) => !sources.has(realPath(file)))
    .map((catalog) => {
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

/**
 * Makes a function that gives a catalog's template, and reads none twice. GNU hands the translations in a template on
 * to every locale as finished work. With `blank`, they are left out.
 */
export function templateReader(batch: Batch, blank: boolean): (catalog: ProjectCatalog) => Catalog {
  const templates = new Map<string, Catalog | undefined>();
  const read = (file: string): Catalog | undefined => {
    try {
      const { catalog } = batch.read(file);
      if (catalog.messages.length === 0)
        fail('empty-template', 'the template is empty, and would make every message obsolete', { file });
      return blank ? withoutTranslations(catalog) : catalog;
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      batch.report(error.diagnostics);
      return undefined;
    }
  };
  return (catalog) => {
    const file = soleTemplate(catalog);
    if (!templates.has(file)) templates.set(file, read(file));
    return (
      templates.get(file) ?? fail('broken-template', `left alone, since its template ${file} has errors`)
    );
  };
}
