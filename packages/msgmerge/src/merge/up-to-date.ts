import {
  isHeader,
  splitDomains,
  type Catalog,
  type Message,
  type Reference,
  type Source,
} from '@msgkit/catalog-core';
import { unifyCharsets, type MergeInputs } from './charsets.js';

function sameItems<Item>(
  a: readonly Item[],
  b: readonly Item[],
  same: (x: Item, y: Item) => boolean = Object.is,
): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => same(item, b[index] as Item)));
}

function sameSource(a: Source | undefined, b: Source | undefined): boolean {
  return a?.msgid === b?.msgid && a?.msgctxt === b?.msgctxt && a?.msgidPlural === b?.msgidPlural;
}

function sameReference(a: Reference, b: Reference): boolean {
  return a.file === b.file && a.line === b.line;
}

function comparedText(message: Message): readonly string[] {
  return isHeader(message)
    ? message.msgstr.map((text) => text.replace(/^POT-Creation-Date:.*\n?/m, '\0'))
    : message.msgstr;
}

/** GNU overlooks a change in wrapping flags. */
function comparedFlags({ flags }: Message): readonly string[] {
  return flags.filter((flag) => flag !== 'wrap' && flag !== 'no-wrap');
}

function sameMessage(a: Message, b: Message): boolean {
  return (
    sameSource(a, b) &&
    sameSource(a.previous, b.previous) &&
    a.fuzzy === b.fuzzy &&
    a.obsolete === b.obsolete &&
    sameItems(comparedText(a), comparedText(b)) &&
    sameItems(a.comments, b.comments) &&
    sameItems(a.extractedComments, b.extractedComments) &&
    sameItems(a.references, b.references, sameReference) &&
    sameItems(comparedFlags(a), comparedFlags(b))
  );
}

/** Whether a merge changed nothing but the template's date, in which case `--update` leaves the file alone. */
export function isUpToDate(inputs: MergeInputs, merged: Catalog): boolean {
  if (inputs.old.messages.length !== merged.messages.length) return false;
  // A change of charset alone is no reason for GNU to write.
  const { old } = unifyCharsets(inputs);
  const asWritten = (messages: readonly Message[]): Message[] =>
    messages.toSorted((a, b) => Number(a.obsolete) - Number(b.obsolete));
  return sameItems(
    [...splitDomains(old)],
    [...splitDomains(merged)],
    ([oldName, before], [name, after]) =>
      oldName === name && sameItems(before, asWritten(after), sameMessage),
  );
}
