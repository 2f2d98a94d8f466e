// Catalogs of generated format strings.
import type { FormatName } from '@msgkit/catalog-core';
import { poHeader, Random } from '#testing';
import { randomFormatPair, randomFormatString } from './strings.js';

/** Form 0 serves one number and form 1 many, so a plural entry meets both the lax and the strict comparison. */
const HEADER = poHeader('Plural-Forms: nplurals=2; plural=n != 1;');

function quote(text: string): string {
  return `"${text.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

/** Keeps newlines away from the ends of a string, where msgfmt has a check of their own. */
function guard(text: string): string {
  return quote(`x${text}${text.endsWith('\n') ? 'x' : ''}`);
}

function catalog(count: number, flag: string, entry: (index: number) => string): string {
  return (
    HEADER +
    Array.from({ length: count }, (_, index) => `#, ${flag}\nmsgctxt "${index}"\n${entry(index)}\n\n`).join(
      '',
    )
  );
}

/** Sources with translations that are right or nearly so, half of them plural. A seed always gives the same pairs. */
export function pairCatalog(
  format: FormatName,
  count: number,
  seed: number,
  flag = `${format}-format`,
): string {
  const random = new Random(seed);
  return catalog(count, flag, (index) => {
    const [source, translation] = randomFormatPair(random, format);
    if (index % 2 === 0) return `msgid ${guard(source)}\nmsgstr ${guard(translation)}`;
    const forms = index % 8 === 1 ? [source, translation] : [translation, source];
    return [
      `msgid "x"\nmsgid_plural ${guard(source)}`,
      ...forms.map((text, form) => `msgstr[${form}] ${guard(text)}`),
    ].join('\n');
  });
}

/** Format strings behind text of every length, so that each place in them comes to the end of a line of 20 columns. */
export function wrappingCatalog(format: FormatName, count: number, seed: number): string {
  const random = new Random(seed);
  return catalog(count, `${format}-format`, () => {
    const lead = random.pick(['', 'a ', 'é é ', 'a b c d e ']) + 'x'.repeat(random.below(18));
    const text = quote(`${lead} ${randomFormatString(random, format)} tail`);
    return `msgid ${text}\nmsgstr ${text}`;
  });
}
