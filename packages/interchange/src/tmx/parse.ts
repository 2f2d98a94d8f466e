import { fail } from '@msgkit/catalog-core';
import { addDetail, type Details } from '../common/details.js';
import type { ReadOptions } from '../common/options.js';
import { DETAILS_BY_TYPE } from '../xml/details.js';
import { childElements, readXml, textOf, type Element } from '../xml/read.js';
import { HEADER_TEXT, PLURAL_FORM, SINGULAR } from './properties.js';

/** What the notes and properties of an element say. */
export interface Notes {
  readonly line: number;
  readonly details: Details;
  headerText?: string;
  pluralForm?: string;
  singular?: string;
}

export interface Variant {
  readonly language: string;
  readonly text: string;
  readonly notes: readonly string[] | undefined;
}

export interface Unit extends Notes {
  /** The `srclang` of the unit or else of the file, which can be `*all*`. */
  readonly sourceLanguage: string;
  readonly variants: readonly Variant[];
}

function readNotes(element: Element): Notes {
  const notes: Notes = { line: element.line, details: {} };
  for (const child of element.children) {
    if (typeof child === 'string') continue;
    if (child.name === 'note') addDetail(notes.details, 'translator_comments', textOf(child));
    if (child.name !== 'prop') continue;
    const { type } = child.attributes;
    const name = type === 'x-context' ? 'context' : DETAILS_BY_TYPE.get(type);
    if (name) notes.details[name] = textOf(child);
    else if (type === HEADER_TEXT) notes.headerText = textOf(child);
    else if (type === PLURAL_FORM) notes.pluralForm = textOf(child);
    else if (type === SINGULAR) notes.singular = textOf(child);
  }
  return notes;
}

function readVariant(element: Element, file: string | undefined): Variant {
  // Before version 1.3 the attribute was plain `lang`.
  const language = element.attributes['xml:lang'] ?? element.attributes.lang;
  if (!language) fail('invalid-tmx', 'this <tuv> has no xml:lang attribute', { file, line: element.line });
  const notes = childElements(element, 'note');
  return {
    language,
    text: textOf(childElements(element, 'seg')[0]),
    notes: notes.length > 0 ? notes.map(textOf) : undefined,
  };
}

/** The units of a TMX file, in all their languages. */
export function parseTmx(
  bytes: Uint8Array,
  options: ReadOptions,
): { header: Notes | undefined; units: Unit[] } {
  const { file } = options;
  const units: Unit[] = [];
  let header: Notes | undefined;
  let sourceLanguage = '*all*';
  readXml(bytes, options, {
    open({ name, line }, depth) {
      if (depth === 0 && name !== 'tmx')
        fail('invalid-tmx', `this is not a TMX file: it starts with <${name}>`, { file, line });
      return name === 'tu' || name === 'header';
    },
    gathered(element) {
      const { srclang = sourceLanguage } = element.attributes;
      if (element.name === 'header') {
        header = readNotes(element);
        sourceLanguage = srclang;
        return;
      }
      const variants = childElements(element, 'tuv').map((variant) => readVariant(variant, file));
      units.push(Object.assign(readNotes(element), { sourceLanguage: srclang, variants }));
    },
  });
  return { header, units };
}
