import { findHeader, type Catalog, type Message } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { detailsOf, type Details } from '../common/details.js';
import type { WriteOptions, WriteResult } from '../common/options.js';
import { languageTagsOf } from '../common/target-language.js';
import { toUnicode } from '../common/unicode.js';
import { typedDetails } from '../xml/details.js';
import { blockElement, startTag, textElement, XML_DECLARATION } from '../xml/write.js';
import { HEADER_TEXT, PLURAL_FORM, SINGULAR } from './properties.js';

/** The start tags of the variants in the two languages. */
interface VariantTags {
  readonly source: string;
  readonly target: string;
}

function property(type: string, text: string): string {
  return textElement('prop', { type }, text);
}

function printDetails(details: Details): string[] {
  const note = details.translator_comments;
  const lines = note === undefined ? [] : [textElement('note', {}, note)];
  for (const [type, text] of typedDetails({ ...details, translator_comments: undefined }))
    lines.push(property(type, text));
  return lines;
}

function variant(tag: string, text: string): string {
  return `${tag}${textElement('seg', {}, text)}</tuv>`;
}

/** An untranslated form has no target, since a translation tool would offer an empty one as a perfect match. */
function printUnits(message: Message, tags: VariantTags): string {
  const { msgid, msgidPlural } = message;
  const details = detailsOf(message);
  const { context, source_plural, fuzzy, obsolete, domain } = details;
  const units = message.msgstr.map((translation, form) => {
    const lines = printDetails(form === 0 ? details : { context, source_plural, fuzzy, obsolete, domain });
    if (msgidPlural !== undefined) lines.push(property(PLURAL_FORM, String(form)));
    if (form > 0) lines.push(property(SINGULAR, msgid));
    lines.push(variant(tags.source, form === 0 ? msgid : (msgidPlural ?? msgid)));
    if (translation !== '') lines.push(variant(tags.target, translation));
    return `<tu>\n      ${lines.join('\n      ')}\n    </tu>`;
  });
  return units.join('\n    ');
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
  const tags = {
    source: startTag('tuv', { 'xml:lang': languages.source }),
    target: startTag('tuv', { 'xml:lang': languages.target }),
  };
  const units = messages.filter((message) => message !== header).map((message) => printUnits(message, tags));
  const tmx = blockElement(
    'tmx',
    { version: '1.4' },
    blockElement('header', attributes, headerLines).concat(blockElement('body', {}, units)),
  );
  return { bytes: UTF8.encode(`${XML_DECLARATION}\n${tmx.join('\n')}\n`), diagnostics };
}
