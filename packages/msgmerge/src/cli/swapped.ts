import { resolve } from 'node:path';
import { fail, getHeaderField, hasTranslation, isHeader, type Catalog } from '@msgkit/catalog-core';

interface NamedCatalog {
  readonly file: string;
  readonly catalog: Catalog;
}

function isTemplate({ file, catalog }: NamedCatalog): boolean {
  return (
    file.endsWith('.pot') ||
    (!holdsTranslations(catalog) &&
      !getHeaderField(catalog, 'Language') &&
      getHeaderField(catalog, 'PO-Revision-Date')?.startsWith('YEAR') === true)
  );
}

function holdsTranslations({ messages }: Catalog): boolean {
  return messages.some((message) => !isHeader(message) && hasTranslation(message));
}

export function isSameFile(path: string | undefined, other: string): boolean {
  return path !== undefined && resolve(path) === resolve(other);
}

/** Refuses a template and a translation in the wrong order, for a merge that would overwrite one of them. */
export function refuseSwappedFiles(old: NamedCatalog, template: NamedCatalog): void {
  if (
    !isTemplate(old) ||
    isTemplate(template) ||
    holdsTranslations(old.catalog) ||
    !holdsTranslations(template.catalog)
  )
    return;
  fail(
    'swapped-files',
    `this is a template and ${template.file} is a translation: the files are in the wrong order`,
    {
      file: old.file,
      line: old.catalog.messages[0]?.origin?.line,
      fix: `give the translation first: msgmerge --update ${template.file} ${old.file}`,
    },
  );
}
