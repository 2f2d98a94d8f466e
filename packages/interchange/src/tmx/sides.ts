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
  readonly target: Variant | undefined;
}

function withSources(units: readonly Unit[], english: Fit): Sides[] {
  const fitOf = remembering(fitFor);
  const declaredIn = ({ sourceLanguage, variants }: Unit): Variant | undefined =>
    bestFit(variants, fitOf(sourceLanguage));
  // Some tools declare a source language that the file does not have.
  const isDeclarationWrong = !units.some(declaredIn);
  const sourced: Sides[] = [];
  for (const unit of units) {
    const isFree = isDeclarationWrong || unit.sourceLanguage === '*all*';
    const source =
      declaredIn(unit) ?? (isFree ? (bestFit(unit.variants, english) ?? unit.variants[0]) : undefined);
    if (source) sourced.push({ unit, source, target: undefined });
  }
  return sourced;
}

/** The languages of the sources, or of all other variants. */
function languagesOf(sourced: readonly Sides[], side: 'source' | 'others'): Set<string> {
  const languages = new Set<string>();
  for (const { unit, source } of sourced)
    for (const variant of unit.variants)
      if ((variant === source) === (side === 'source')) languages.add(variant.language);
  return languages;
}

/** The source and the translation in each unit that has them, and the language of the translations. */
export function chooseSides(
  units: readonly Unit[],
  { locale, file }: ReadOptions,
): { sides: Sides[]; language: string | undefined } {
  const english = fitFor('en');
  const sourced = withSources(units, english);
  const language = locale ?? soleLanguage(languagesOf(sourced, 'others'), file);
  if (language === undefined) return { sides: sourced, language };

  const fit = fitFor(language);
  const sourceLanguages = languagesOf(sourced, 'source');
  // The American original of one unit is not the British translation of another.
  const targetFit: Fit = remembering((offered) =>
    sourceLanguages.has(offered) && fit(offered) < EXACT_FIT ? 0 : fit(offered),
  );
  const withTarget = (found: Sides): Sides | undefined => {
    const { unit, source } = found;
    if (unit.variants.length === 1) return found;
    const others = unit.variants.filter((variant) => variant !== source);
    const target = bestFit(others, targetFit);
    if (target) return { unit, source, target };
    // A memory from German into English serves a German catalog when read backwards.
    const original =
      fit(source.language) > 0 && english(source.language) === 0 ? bestFit(others, english) : undefined;
    return original && { unit, source: original, target: source };
  };
  const sides = sourced.map(withTarget).filter((found) => found !== undefined);
  if (sides.every(({ target }) => !target) && sourced.some(({ unit }) => unit.variants.length > 1))
    failWithoutLanguage(
      language,
      units.flatMap(({ variants }) => variants.map((variant) => variant.language)),
      file,
    );
  return { sides, language };
}
