import { isHeader, keyOf } from '@msgkit/catalog-core';
import { extract } from '../src/index.js';

/** Extracts from one file, with `_` as a keyword. The name may be just an extension. */
export function extractFrom(extension, content, options = {}) {
  const result = extract([{ name: `a.${extension}`, content }], {
    ...options,
    keywords: ['_', ...(options.keywords ?? [])],
  });
  return { ...result, messages: result.catalog.messages.filter((message) => !isHeader(message)) };
}

/** The messages as `context|msgid|plural`. */
export function keysOf(extension, content, options) {
  return extractFrom(extension, content, options).messages.map((message) =>
    [keyOf(message).replace('\u0004', '|'), message.msgidPlural]
      .filter((part) => part !== undefined)
      .join('|'),
  );
}

/** The diagnostics as `line severity code`. */
export function findingsOf(extension, content, options) {
  return extractFrom(extension, content, options).diagnostics.map(
    ({ line, severity, code }) => `${line} ${severity} ${code}`,
  );
}

export function latin1(text) {
  return Buffer.from(text, 'latin1');
}
