import type { Catalog } from '@msgkit/catalog-core';
import { parsePo, printPo } from '@msgkit/po';

/** Catalogs named a.po, b.po and so on. */
export const inputs = (...texts: string[]) =>
  texts.map((text, index) => parsePo(text, { file: `po/${'abcd'[index]}.po`, allowDuplicates: true }));

export const entry = (msgid: string, msgstr: string, comments = '') =>
  `${comments && `${comments}\n`}msgid "${msgid}"\nmsgstr "${msgstr}"\n`;

export const header = (charset: string) => entry('', `Content-Type: text/plain; charset=${charset}\\n`);

export const plural = (...forms: string[]) =>
  `msgid "a"\nmsgid_plural "as"\n${forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join('')}`;

export const printed = (catalog: Catalog, encoding: BufferEncoding = 'utf8') =>
  Buffer.from(printPo(catalog)).toString(encoding);

export const msgids = ({ catalog }: { catalog: Catalog }) => catalog.messages.map(({ msgid }) => msgid);
