/** The formats that a catalog can be read from and written to. */
export type CatalogFormat = 'po' | 'mo' | 'tmx' | 'csv' | 'tsv' | 'json' | 'xliff' | 'properties' | 'strings';

export const FORMAT_EXTENSIONS: Readonly<Record<CatalogFormat, readonly string[]>> = {
  po: ['po', 'pot'],
  mo: ['mo', 'gmo'],
  tmx: ['tmx'],
  csv: ['csv'],
  tsv: ['tsv', 'tab'],
  json: ['json'],
  xliff: ['xliff', 'xlf'],
  properties: ['properties'],
  strings: ['strings'],
};

/** The format that a file's extension stands for, in any letter case. */
export function formatOfPath(path: string): CatalogFormat | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
  return (Object.keys(FORMAT_EXTENSIONS) as CatalogFormat[]).find((format) =>
    FORMAT_EXTENSIONS[format].includes(extension),
  );
}
