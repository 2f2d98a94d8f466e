import { remembering } from '@msgkit/catalog-core';
import {
  bestFit,
  EXACT_FIT,
  failWithoutLanguage,
  fitFor,
  soleLanguage,
  type Fit,
} from '../common/languages.js';
import type { ReadOptions } from '../common/options.js';
import type { Unit, Variant } from './parse.js';

/** The two variants of a unit that make a message. A unit with only one is untranslated. */
export interface Sides {
  readonly unit: Unit;
  readonly source: Variant;
  readonly target?: Variant | undefined;
}

function withSources(units: readonly Unit[], english: Fit): Sides[] {
  const fitOf = remembering(fitFor);
  const declared = units.map(({ sourceLanguage, variants }) => bestFit(variants, fitOf(sourceLanguage)));
  // Some tools declare a source language that the file does not have.
  const isDeclarationWrong = declared.every((source) => source === undefined);
  return units.flatMap((unit, index) => {
    const isFree = isDeclarationWrong || unit.sourceLanguage === '*all*';
    const source =
      declared[index] ?? (isFree ? (bestFit(unit.variants, english) ?? unit.variants[0]) : undefined);
    return source ? { unit, source } : [];
  });
}

function othersOf({ unit, source }: Sides): Variant[] {
  return unit.variants.filter((variant) => variant !== source);
}

function languagesOf(variants: readonly Variant[]): Set<string> {
  return new Set(variants.map(({ language }) => language));
}

/** The source and the translation in each unit that has them, and the language of the translations. */
export function chooseSides(
  units: readonly Unit[],
  { locale, file }: ReadOptions,
): { sides: Sides[]; language: string | undefined } {
  const english = fitFor('en');
  const sourced = withSources(units, english);
  const language = locale ?? soleLanguage(languagesOf(sourced.flatMap(othersOf)), file);
  if (language === undefined) return { sides: sourced, language };

  const fit = fitFor(language);
  const sourceLanguages = languagesOf(sourced.map(({ source }) => source));
  // The American original of one unit is not the British translation of another.
  const targetFit: Fit = (offered) =>
    sourceLanguages.has(offered) && fit(offered) < EXACT_FIT ? 0 : fit(offered);
  const sides = sourced.flatMap((found): Sides | [] => {
    const { unit, source } = found;
    const others = othersOf(found);
    if (others.length === 0) return found;
    const target = bestFit(others, targetFit);
    if (target) return { unit, source, target };
    // A memory from German into English serves a German catalog when read backwards.
    const original =
      fit(source.language) > 0 && english(source.language) === 0 ? bestFit(others, english) : undefined;
    return original ? { unit, source: original, target: source } : [];
  });
  if (sides.every(({ target }) => !target) && sourced.some(({ unit }) => unit.variants.length > 1))
    failWithoutLanguage(language, languagesOf(units.flatMap(({ variants }) => variants)), file);
  return { sides, language };
}
