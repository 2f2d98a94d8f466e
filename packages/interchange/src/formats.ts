import { CatalogError, fail, getHeaderField, hasErrors, type Catalog } from '@msgkit/catalog-core';
import { compileMo, parseMo } from '@msgkit/mo';
import { printPo, readPo, type ReadResult } from '@msgkit/po';
import { failWithoutLanguage, fitFor, toLanguageTag } from './common/languages.js';
import type { ReadOptions, WriteOptions, WriteResult } from './common/options.js';
import { readSheet } from './csv/read.js';
import { writeSheet } from './csv/write.js';
import { FORMAT_EXTENSIONS, type CatalogFormat } from './extensions.js';
import { readJson } from './json/read.js';
import { writeJson } from './json/write.js';
import { applyLosses, MO_LOSSES, PROPERTIES_LOSSES, STRINGS_LOSSES, type Loss } from './losses.js';
import { readProperties } from './properties/read.js';
import { printProperties } from './properties/write.js';
import { readStrings } from './strings/read.js';
import { printStrings } from './strings/write.js';
import { readTmx } from './tmx/read.js';
import { writeTmx } from './tmx/write.js';
import { readXliff } from './xliff/read.js';
import { writeXliff } from './xliff/write.js';

interface Codec {
  readonly read: (bytes: Uint8Array, options: ReadOptions) => ReadResult;
  readonly write: (catalog: Catalog, options: WriteOptions) => WriteResult;
}

function writer(
  print: (catalog: Catalog, options: WriteOptions) => Uint8Array,
  name: string,
  losses: readonly Loss[],
): Codec['write'] {
  return (catalog, options) => {
    const { kept, diagnostics } = applyLosses(catalog, losses, name);
    return { bytes: print(kept, options), diagnostics };
  };
}

function codecOf(format: CatalogFormat): Codec {
  const codecs: Record<CatalogFormat, Codec> = {
    po: {
      read: readPo,
      write: (catalog, options) => ({ bytes: printPo(catalog, options), diagnostics: [] }),
    },
    mo: {
      read: (bytes, options) => ({ catalog: parseMo(bytes, options), diagnostics: [] }),
      write: writer((catalog) => compileMo(catalog), 'MO', MO_LOSSES),
    },
    tmx: { read: readTmx, write: writeTmx },
    csv: { read: readSheet, write: (catalog) => writeSheet(catalog, ',') },
    tsv: { read: readSheet, write: (catalog) => writeSheet(catalog, '\t') },
    json: { read: readJson, write: writeJson },
    xliff: { read: readXliff, write: writeXliff },
    properties: {
      read: readProperties,
      write: writer(printProperties, 'a .properties file', PROPERTIES_LOSSES),
    },
    strings: { read: readStrings, write: writer(printStrings, 'a .strings file', STRINGS_LOSSES) },
  };
  if (Object.hasOwn(codecs, format)) return codecs[format];
  return fail(
    'unknown-format',
    `unknown format "${format}"; there are ${Object.keys(FORMAT_EXTENSIONS).join(', ')}`,
  );
}

function checkLanguage(catalog: Catalog, { locale, file }: ReadOptions): void {
  const language = getHeaderField(catalog, 'Language') ?? '';
  if (locale !== undefined && toLanguageTag(language) !== undefined && fitFor(locale)(language) === 0)
    failWithoutLanguage(locale, [language], file);
}

/** Reads a file in any format, and returns what is wrong with it instead of throwing. */
export function readCatalogAs(
  format: CatalogFormat,
  bytes: Uint8Array,
  options: ReadOptions = {},
): ReadResult {
  const { read } = codecOf(format);
  try {
    const result = read(bytes, options);
    if (!hasErrors(result.diagnostics)) checkLanguage(result.catalog, options);
    return result;
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    return { catalog: { messages: [] }, diagnostics: error.diagnostics };
  }
}

/**
 * Writes a catalog in any format, and says what that format could not hold.
 * Throws a `CatalogError` if the catalog holds bytes or characters that are not valid in its charset.
 */
export function writeCatalogAs(
  format: CatalogFormat,
  catalog: Catalog,
  options: WriteOptions = {},
): WriteResult {
  return codecOf(format).write(catalog, options);
}
