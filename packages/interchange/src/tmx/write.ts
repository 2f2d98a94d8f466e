import { findHeader, type Catalog, type Message } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { detailsOf, type Details } from '../common/details.js';
import type { WriteOptions, WriteResult } from '../common/options.js';
import { languageTagsOf } from '../common/target-language.js';
import { toUnicode } from '../common/unicode.js';
import { typedDetails } from '../xml/details.js';
import { blockElement, startTag, textElement, XML_DECLARATION } from '../xml/write.js';
import { HEADER_TEXT, PLURAL_FORM, SINGULAR } from './properties.js';

interface Languages {
  readonly source: string;
  readonly target: string;
}

function property(type: string, text: string): string {
  return textElement('prop', { type }, text);
}

function printDetails({ translator_comments: note, ...others }: Details): string[] {
  return [
    ...(note === undefined ? [] : [textElement('note', {}, note)]),
    ...typedDetails(others).map(([type, text]) => property(type, text)),
  ];
}

function variant(language: string, text: string): string {
  return `${startTag('tuv', { 'xml:lang': language })}${textElement('seg', {}, text)}</tuv>`;
}

/** An untranslated form has no target, since a translation tool would offer an empty one as a perfect match. */
function printUnits(message: Message, languages: Languages): string[] {
  const { msgid, msgidPlural } = message;
  const details = detailsOf(message);
  const { context, source_plural, fuzzy, obsolete, domain } = details;
  return message.msgstr.flatMap((translation, form) =>
    blockElement('tu', {}, [
      ...printDetails(form === 0 ? details : { context, source_plural, fuzzy, obsolete, domain }),
      ...(msgidPlural === undefined ? [] : [property(PLURAL_FORM, String(form))]),
      ...(form === 0 ? [] : [property(SINGULAR, msgid)]),
      variant(languages.source, form === 0 ? msgid : (msgidPlural ?? msgid)),
      ...(translation === '' ? [] : [variant(languages.target, translation)]),
    ]),
  );
}

/** A catalog as TMX 1.4. */
export function writeTmx(catalog: Catalog, options: WriteOptions): WriteResult {
  const { messages } = toUnicode(catalog);
  const { diagnostics, ...languages } = languageTagsOf(catalog, options);
  const header = findHeader(messages);
  const attributes = {
    creationtool: 'msgkit',
    // The version of this mapping, so that a new release of msgkit does not change every file.
    creationtoolversion: '1',
    segtype: 'block',
    'o-tmf': 'PO',
    adminlang: 'en',
    srclang: languages.source,
    datatype: 'plaintext',
  };
  const headerLines = header
    ? [...printDetails(detailsOf(header)), property(HEADER_TEXT, header.msgstr[0] ?? '')]
    : [];
  const units = messages.flatMap((message) =>
    message === header ? [] : printUnits(message, languages).join('\n    '),
  );
  const tmx = blockElement(
    'tmx',
    { version: '1.4' },
    blockElement('header', attributes, headerLines).concat(blockElement('body', {}, units)),
  );
  return { bytes: UTF8.encode(`${XML_DECLARATION}\n${tmx.join('\n')}\n`), diagnostics };
}
