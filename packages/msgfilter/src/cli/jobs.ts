import { splitDomains, type Catalog } from '@msgkit/catalog-core';
import { UTF8, type Charset } from '@msgkit/charsets';
import { charsetOf } from '@msgkit/po';
import { listTranslations, type Translation } from '../filter/translations.js';

/** A translation as another program gets it. */
export interface Job extends Translation {
  /** The text in the charset of its catalog. */
  readonly input: Uint8Array;
  readonly charset: Charset;
}

export interface JobOptions {
  readonly withHeader: boolean;
  /** Whether each input ends with an extra newline. */
  readonly newline: boolean;
}

export function listJobs(catalog: Catalog, { withHeader, newline }: JobOptions): Job[] {
  return [...splitDomains(catalog).values()].flatMap((messages) => {
    const charset = charsetOf(messages);
    return listTranslations({ messages }, withHeader).map(({ text, message, form }) => {
      const line = newline ? `${text}\n` : text;
      return { text, message, form, charset, input: charset.encode(line) ?? UTF8.encode(line) };
    });
  });
}
