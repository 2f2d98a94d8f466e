import { fail, remembering } from '@msgkit/catalog-core';
import { addDetail, type Details } from '../common/details.js';
import type { ReadOptions } from '../common/options.js';
import { DETAILS_BY_TYPE } from '../xml/details.js';
import { readXml, textOf, type Element } from '../xml/read.js';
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

function readNote(child: Element, notes: Notes): void {
  if (child.name === 'note') addDetail(notes.details, 'translator_comments', textOf(child));
  if (child.name !== 'prop') return;
  const { type } = child.attributes;
  const name = type === 'x-context' ? 'context' : DETAILS_BY_TYPE.get(type);
  if (name) notes.details[name] = textOf(child);
  else if (type === HEADER_TEXT) notes.headerText = textOf(child);
  else if (type === PLURAL_FORM) notes.pluralForm = textOf(child);
  else if (type === SINGULAR) notes.singular = textOf(child);
}

function readVariant({ children }: Element, language: string): Variant {
  let text: string | undefined;
  let notes: string[] | undefined;
  for (const child of children) {
    if (typeof child === 'string') continue;
    if (child.name === 'seg') text ??= textOf(child);
    else if (child.name === 'note') (notes ??= []).push(textOf(child));
  }
  return { language, text: text ?? '', notes };
}

function languageOf({ attributes, line }: Element, file: string | undefined): string {
  // Before version 1.3 the attribute was plain `lang`.
  const language = attributes['xml:lang'] ?? attributes.lang;
  return language || fail('invalid-tmx', 'this <tuv> has no xml:lang attribute', { file, line });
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
  // All variants of a language share one string, which is then quick to look up.
  const shared = remembering((language) => language);
  readXml(bytes, options, {
    open({ name, line }, depth) {
      if (depth === 0 && name !== 'tmx')
        fail('invalid-tmx', `this is not a TMX file: it starts with <${name}>`, { file, line });
      return name === 'tu' || name === 'header';
    },
    gathered(element) {
      const { srclang = sourceLanguage } = element.attributes;
      const variants: Variant[] = [];
      const unit: Unit = { line: element.line, details: {}, sourceLanguage: srclang, variants };
      for (const child of element.children) {
        if (typeof child === 'string') continue;
        if (child.name === 'tuv') variants.push(readVariant(child, shared(languageOf(child, file))));
        else readNote(child, unit);
      }
      if (element.name === 'tu') {
        // A list that was pushed to has room to grow, which takes more memory than the variants. Its copy has none.
        units.push({ ...unit, variants: variants.slice() });
        return;
      }
      header = unit;
      sourceLanguage = srclang;
    },
  });
  return { header, units };
}
