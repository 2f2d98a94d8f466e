import { hasErrors, isHeader } from '@msgkit/catalog-core';
import { parsePo, printPo } from '@msgkit/po';
import { expect } from 'vitest';
import { readCatalogAs, writeCatalogAs } from '../src/index.js';

export const text = (bytes) => Buffer.from(bytes).toString();
export const read = (format, input, options = {}) =>
  readCatalogAs(format, Buffer.from(input), { file: 'in', ...options });
export const write = (format, po, options) => text(writeCatalogAs(format, parsePo(po), options).bytes);

/** The messages of a file that must be free of errors, without its header. */
export function messagesOf(format, input, options) {
  const { catalog, diagnostics } = read(format, input, options);
  expect(hasErrors(diagnostics) ? diagnostics : []).toEqual([]);
  return catalog.messages.filter((message) => !isHeader(message));
}

export const pairsOf = (...call) => messagesOf(...call).map(({ msgid, msgstr }) => [msgid, ...msgstr]);
export const poOf = (...call) => text(printPo({ messages: messagesOf(...call) }));
export const errorOf = (...call) => read(...call).diagnostics.find(({ severity }) => severity === 'error');
