import { headerText, readCharset, splitDomains, type Catalog } from '@msgkit/catalog-core';
import { findCharset, isPortableName, UTF8, type Charset } from '@msgkit/charsets';
import { convertCharset, fitsCharset } from '@msgkit/po';

export interface MergeInputs {
  readonly old: Catalog;
  readonly template: Catalog;
  readonly compendia: readonly Catalog[];
}

function declaredCharsets(catalog: Catalog): string[] {
  return [...splitDomains(catalog).values()].flatMap((messages) => readCharset(headerText(messages)) ?? []);
}

/** The charset that a catalog declares by a name that GNU knows. */
export function portableCharset(catalog: Catalog): Charset | undefined {
  const [name] = declaredCharsets(catalog);
  return name !== undefined && isPortableName(name) ? findCharset(name) : undefined;
}

function convertAll({ old, template, compendia }: MergeInputs, target: Charset): MergeInputs {
  const convert = (catalog: Catalog): Catalog => convertCharset(catalog, target);
  return { old: convert(old), template: convert(template), compendia: compendia.map(convert) };
}

/** Brings the inputs to one charset: the old file's if it will do, and UTF-8 if not or if the template has it. */
export function unifyCharsets(inputs: MergeInputs): MergeInputs {
  const { old, template, compendia } = inputs;
  if (declaredCharsets(template).some((name) => name.toUpperCase() === UTF8.name))
    return convertAll(inputs, UTF8);

  const [declared] = declaredCharsets(old);
  const own = findCharset(declared ?? '') ?? findCharset('ASCII') ?? UTF8;
  if (![template, ...compendia].every((catalog) => fitsCharset(catalog, own)))
    return convertAll(inputs, UTF8);
  return { ...inputs, compendia: compendia.map((catalog) => convertCharset(catalog, own)) };
}
