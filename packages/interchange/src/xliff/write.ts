import {
  hasTranslation,
  isHeader,
  isTranslated,
  type Catalog,
  type Message,
  type Reference,
} from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { detailsOf } from '../common/details.js';
import { UNDETERMINED } from '../common/languages.js';
import type { WriteOptions, WriteResult } from '../common/options.js';
import { languageTagsOf } from '../common/target-language.js';
import { toUnicode } from '../common/unicode.js';
import { typedDetails } from '../xml/details.js';
import { blockElement, textElement, XML_DECLARATION } from '../xml/write.js';
import { HEADER_UNIT, PLURAL_GROUP } from './restypes.js';

function context(type: string, text: string): string {
  return textElement('context', { 'context-type': type }, text);
}

function printLocation({ file, line }: Reference): string[] {
  const lineNumber = line === undefined ? [] : [context('linenumber', String(line))];
  return blockElement('context-group', { purpose: 'location' }, [context('sourcefile', file), ...lineNumber]);
}

function printNote(from: string, text: string | undefined): string[] {
  return text === undefined ? [] : [textElement('note', { from }, text)];
}

/** References, notes and fuzziness have places of their own in XLIFF, and the other details are typed contexts. */
function printDetails(message: Message): string[] {
  const details = detailsOf(message);
  const { translator_comments, developer_comments, location: _location, fuzzy, ...others } = details;
  // The state of an empty target cannot say that it is fuzzy.
  const contexts = typedDetails({ ...others, fuzzy: hasTranslation(message) ? undefined : fuzzy });
  return [
    ...(contexts.length > 0
      ? blockElement(
          'context-group',
          { purpose: 'information' },
          contexts.map(([type, text]) => context(type, text)),
        )
      : []),
    ...message.references.flatMap(printLocation),
    ...printNote('developer', developer_comments),
    ...printNote('translator', translator_comments),
  ];
}

function printUnit(message: Message, form: number, id: string): string[] {
  const translation = message.msgstr[form] ?? '';
  const header = isHeader(message);
  const source = header ? translation : form === 0 ? message.msgid : (message.msgidPlural ?? '');
  const state = message.fuzzy ? 'needs-review-translation' : 'translated';
  const attributes = {
    id,
    restype: header ? HEADER_UNIT : undefined,
    translate: message.obsolete ? 'no' : undefined,
    approved: translation === '' || message.fuzzy ? 'no' : 'yes',
    'xml:space': 'preserve',
  };
  return blockElement('trans-unit', attributes, [
    textElement('source', {}, source),
    textElement('target', { state: translation === '' ? 'needs-translation' : state }, translation),
    ...(form === 0 ? printDetails(message) : []),
  ]);
}

function printMessage(message: Message, index: number): string[] {
  const id = String(index + 1);
  if (message.msgidPlural === undefined) return printUnit(message, 0, id);
  const units = message.msgstr.flatMap((_, form) => printUnit(message, form, `${id}[${form}]`));
  // The schema gives a group no `approved`, but Translate Toolkit takes a plural message without it for fuzzy.
  const approved = message.fuzzy || !isTranslated(message) ? undefined : 'yes';
  return blockElement('group', { id, restype: PLURAL_GROUP, approved }, units);
}

/** A catalog as XLIFF 1.2. */
export function writeXliff(catalog: Catalog, options: WriteOptions): WriteResult {
  const { messages } = toUnicode(catalog);
  const { source, target, diagnostics } = languageTagsOf(catalog, options);
  const attributes = {
    original: 'messages.po',
    datatype: 'po',
    'source-language': source,
    'target-language': target === UNDETERMINED && diagnostics.length === 0 ? undefined : target,
  };
  const units = messages.map((message, index) => printMessage(message, index).join('\n      '));
  const file = blockElement('file', attributes, blockElement('body', {}, units));
  const xliff = blockElement(
    'xliff',
    { version: '1.2', xmlns: 'urn:oasis:names:tc:xliff:document:1.2' },
    file,
  );
  return { bytes: UTF8.encode(`${XML_DECLARATION}\n${xliff.join('\n')}\n`), diagnostics };
}
