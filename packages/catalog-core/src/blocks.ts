// GNU's way to keep texts that disagree: each stands under a `#-#-#-#-#  label  #-#-#-#-#` line.
import { sameTexts } from './text.js';

/** One input's lines of comment, or its forms of a translation. */
export interface Alternative {
  readonly label: string;
  readonly texts: readonly string[];
}

function heading(label: string): string {
  return `#-#-#-#-#  ${label}  #-#-#-#-#`;
}

/** Whether a text still holds the heading of an alternative. */
export function hasConflictBlocks(text: string): boolean {
  return text.includes('#-#-#-#-#');
}

/** The texts that all alternatives have, if they agree. */
export function agreedTexts(alternatives: readonly Alternative[]): readonly string[] | undefined {
  const first = alternatives[0]?.texts ?? [];
  return alternatives.every(({ texts }) => sameTexts(texts, first)) ? first : undefined;
}

/** Comments that agree, once; or else each input's under its heading. */
export function joinComments(alternatives: readonly Alternative[]): readonly string[] {
  return (
    agreedTexts(alternatives) ??
    alternatives.flatMap(({ label, texts }) => (texts.length > 0 ? [heading(label), ...texts] : []))
  );
}

/** A translation in which each form lists that form of every alternative. */
export function conflictBlocks(alternatives: readonly Alternative[]): string[] {
  const forms: string[][] = [];
  for (const { label, texts } of alternatives)
    texts.forEach((text, form) => (forms[form] ??= []).push(`${heading(label)}\n${text}`));
  const endLine = (block: string): string => (block.endsWith('\n') ? block : `${block}\n`);
  return forms.map((blocks) =>
    blocks.map((block, index) => (index < blocks.length - 1 ? endLine(block) : block)).join(''),
  );
}
