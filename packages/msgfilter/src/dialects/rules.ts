import { BUILT_IN_DIALECTS } from './built-in/index.js';
import type { Dialect } from './dialect.js';
import { convertAround, countMasks, hideSpans } from './mask.js';
import type { DialectName } from './names.js';
import { WordList } from './word-list.js';

/** A replacement by regular expression. */
export interface DialectPattern {
  /** A JavaScript regular expression, which is given the flags `g` and `u`. */
  readonly match: string;
  /** `$1` and `$<name>` stand for its groups. */
  readonly replace: string;
  readonly ignoreCase?: boolean | undefined;
}

/** A dialect of your own: what a rules file holds. */
export interface DialectRules {
  /** The header's Language field. It may be left out if `extends` gives one. */
  readonly language?: string | undefined;
  /** The header's Plural-Forms field, where it is not the usual one for the language. */
  readonly pluralForms?: string | undefined;
  /** The dialect that converts whatever `words` and `exceptions` leave. */
  readonly extends?: DialectName | DialectRules | undefined;
  /** Whole words and phrases with their replacements. Letter case and accelerators carry over. */
  readonly words?: Readonly<Record<string, string>> | undefined;
  /** Applied last, in order. */
  readonly patterns?: readonly DialectPattern[] | undefined;
  /** Words and phrases that nothing changes. */
  readonly exceptions?: readonly string[] | undefined;
  /** Words and phrases that depend on their meaning. A message that has one is marked fuzzy. */
  readonly review?: readonly string[] | undefined;
}

export function compilePattern({ match, ignoreCase }: DialectPattern): RegExp {
  return new RegExp(match, ignoreCase ? 'giu' : 'gu');
}

/** A pattern may reach across protected text, but it has no effect where it would drop or repeat some. */
function patternStep(rule: DialectPattern): (prose: string) => string {
  const pattern = compilePattern(rule);
  const here = new RegExp(pattern, pattern.flags.replace('g', 'y'));
  return (prose) => {
    if (countMasks(prose) === 0) return prose.replace(pattern, rule.replace);
    let result = '';
    let position = 0;
    for (const { 0: found, index } of prose.matchAll(pattern)) {
      // Replacing this one match in the whole text expands `$1` with lookarounds and anchors in their context.
      here.lastIndex = index;
      const replaced = prose.replace(here, rule.replace);
      const replacement = replaced.slice(index, replaced.length - (prose.length - index - found.length));
      result +=
        prose.slice(position, index) + (countMasks(replacement) === countMasks(found) ? replacement : found);
      position = index + found.length;
    }
    return result + prose.slice(position);
  };
}

/** The dialect for a name, or for rules that have passed `checkRules`. */
export function createDialect(rules: DialectName | DialectRules): Dialect {
  if (typeof rules === 'string') return BUILT_IN_DIALECTS[rules]();
  const base = rules.extends === undefined ? undefined : createDialect(rules.extends);
  const words = new WordList(Object.entries(rules.words ?? {}));
  const exceptions = new WordList((rules.exceptions ?? []).map((phrase) => [phrase]));
  const review = new WordList((rules.review ?? []).map((phrase) => [phrase]));
  const steps = [
    (prose: string): string => convertAround(prose, words.spans(prose), base?.convert ?? String),
    ...(rules.patterns ?? []).map(patternStep),
  ];

  return {
    language: rules.language ?? base?.language ?? '',
    pluralForms: rules.pluralForms ?? base?.pluralForms,
    usesMsgid: base?.usesMsgid,
    convert: (prose) =>
      convertAround(prose, exceptions.spans(prose), (rest) => steps.reduce((text, step) => step(text), rest)),
    needsReview(prose) {
      const rest = hideSpans(prose, exceptions.spans(prose));
      return review.occursIn(rest) || (base?.needsReview?.(rest) ?? false);
    },
  };
}
