// Finds the options that a file was wrapped with, by printing some of its entries again in each likely way.
import { hasTranslation, isHeader } from '@msgkit/catalog-core';
import { columnsOf, type PrintOptions } from '@msgkit/po';
import { splitParts } from './entries.js';
import { printEntries, type SourceEntry, type SourceText } from './source-text.js';

const SAMPLE_SIZE = 60;
/** After GNU's 79, which wins a tie. */
const COMMON_WIDTHS = [80, 78, 77, 76, 100, 120, 0];

/** The entries that say most about wrapping: those with the most text. */
function sampleOf({ entries }: SourceText): SourceEntry[] {
  const size = ({ message }: SourceEntry): number => message.msgid.length + message.msgstr.join('').length;
  return [...entries.values()]
    .filter(({ message }) => !isHeader(message) && (!message.obsolete || hasTranslation(message)))
    .sort((a, b) => size(b) - size(a))
    .slice(0, SAMPLE_SIZE);
}

function isIndented(sample: readonly SourceEntry[]): boolean {
  return sample.some(({ lines }) => lines.some((line) => line.startsWith('msgid   "')));
}

/** The widest line that was broken at a space and could have been broken earlier. The page is at least as wide. */
function widestBrokenLine(sample: readonly SourceEntry[]): number {
  const broken = sample.flatMap(({ lines }) => lines.filter((line) => /^"\S+ +\S.* "\n/.test(line)));
  return broken.reduce((widest, line) => Math.max(widest, columnsOf(line.trimEnd())), 0);
}

/** For each layout, how many parts of the sample it prints just as the file has them. */
function scoresOf(
  source: SourceText,
  sample: readonly SourceEntry[],
  layouts: readonly PrintOptions[],
): number[] {
  const messages = sample.map(({ message }) => message);
  const written = new Set(sample.flatMap((entry) => splitParts(entry).map(({ text }) => text)));
  return layouts.map((layout) => {
    const printed = [...printEntries(messages, source.catalog, layout).values()];
    return printed.flatMap((entry) => splitParts(entry)).filter(({ text }) => written.has(text)).length;
  });
}

function bestOf(candidates: readonly number[], scores: readonly number[]): number[] {
  const best = Math.max(...candidates.map((index) => scores[index] ?? 0));
  return candidates.filter((index) => scores[index] === best);
}

/** The layout of our file, with theirs to settle what ours does not show, and whether theirs has the same. */
export function detectLayout(
  ours: SourceText,
  theirs: SourceText,
): { layout: PrintOptions; shared: boolean } {
  const [ourSample, theirSample] = [sampleOf(ours), sampleOf(theirs)];
  const indent = isIndented(ourSample);
  const widths = new Set([...COMMON_WIDTHS, widestBrokenLine(ourSample), widestBrokenLine(theirSample)]);
  const layouts: PrintOptions[] = [
    { indent },
    { indent, wrap: false },
    ...[...widths].map((width) => ({ indent, width })),
  ];
  const all = layouts.map((_, index) => index);
  const theirScores = scoresOf(theirs, theirSample, layouts);
  const [chosen = 0] = bestOf(bestOf(all, scoresOf(ours, ourSample, layouts)), theirScores);
  return {
    layout: layouts[chosen] ?? {},
    shared: indent === isIndented(theirSample) && bestOf(all, theirScores).includes(chosen),
  };
}
