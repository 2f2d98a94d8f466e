import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { DEFAULT_DOMAIN, fail, getHeaderField, remembering, type Diagnostic } from '@msgkit/catalog-core';
import { ifReadable, isStdin, UsageError, type Arguments } from '@msgkit/command';
import { readPo } from '@msgkit/po';
import { readPaths, type Reading } from '../../project/layout/locales.js';
import { domainOfTemplate, findTemplates, type Surroundings } from '../../project/layout/templates.js';
import { firstOfEach } from './aliases.js';
import { Walk } from './walk.js';

/** A translation, and what its place in the project says of it. */
export interface ProjectCatalog {
  readonly file: string;
  /** The absolute path of the folder that holds all its locales. */
  readonly root: string;
  readonly locale: string;
  readonly domain: string;
  /** The templates that could be its own. */
  readonly templates: readonly string[];
}

export interface Project {
  readonly catalogs: readonly ProjectCatalog[];
  /** The POT files that were found or named. */
  readonly templates: readonly { readonly file: string }[];
  /** What went wrong in the search. */
  readonly diagnostics: readonly Diagnostic[];
}

function languageOf(path: string): string | undefined {
  return ifReadable(() => getHeaderField(readPo(readFileSync(path)).catalog, 'Language'));
}

function surroundingsOf(readings: readonly Reading[]): Surroundings {
  return {
    list: remembering((folder) => ifReadable(() => readdirSync(folder).sort()) ?? []),
    declaredDomain: remembering((folder) =>
      ifReadable(() => /^DOMAIN *= *(\w[\w.+-]*)\s*$/m.exec(readFileSync(`${folder}/Makevars`, 'utf8'))?.[1]),
    ),
    domainsUnder: remembering(
      (folder) => new Set(readings.flatMap(({ root, domain }) => (root === folder && domain) || [])),
    ),
  };
}

function absolute(file: string): string {
  return resolve(file).replaceAll(sep, '/');
}

function describeCatalogs(files: readonly string[]): ProjectCatalog[] {
  const readings = readPaths(files.map(absolute), languageOf);
  const around = surroundingsOf(readings);
  return readings.map((reading, index) => {
    const file = files[index]!;
    const { root, locale } = reading;
    const templates = findTemplates(absolute(file), reading, around).map((path) => relative('.', path));
    const ofTemplate = templates.length === 1 ? templates.map(domainOfTemplate)[0] : undefined;
    const domain = reading.domain ?? around.declaredDomain(root) ?? ofTemplate ?? DEFAULT_DOMAIN;
    return { file, root, locale, domain, templates };
  });
}

/** Finds the catalogs in the operands, or else in the current folder, in the order of their paths. */
export function findProject(args: Arguments, needs: 'catalogs' | 'any-file' = 'catalogs'): Project {
  const operands = args.operands.length > 0 ? args.operands : ['.'];
  if (operands.some(isStdin))
    throw new UsageError('this command takes folders and files, not standard input');
  const missing = operands.find((operand) => !existsSync(operand));
  if (missing !== undefined) fail('read-failed', `there is no file or folder "${missing}"`);

  const walk = new Walk(operands, args.values('exclude'));
  const files = firstOfEach(walk.files, absolute);
  const catalogs = describeCatalogs(files.filter((file) => !file.endsWith('.pot')));
  if ((needs === 'catalogs' ? catalogs : files).length === 0 && walk.diagnostics.length === 0)
    fail('no-catalogs', `found no PO files in ${operands.join(', ')}`);
  const templates = files.filter((file) => file.endsWith('.pot')).map((file) => ({ file }));
  return { catalogs, templates, diagnostics: walk.diagnostics };
}
