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

/** Refuses to update a template from a translation, which would overwrite the newer messages with the older. */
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
