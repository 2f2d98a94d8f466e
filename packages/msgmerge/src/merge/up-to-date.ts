import {
  isHeader,
  sameList,
  sameReferences,
  sameSource,
  splitDomains,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { unifyCharsets, type MergeInputs } from './charsets.js';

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
    sameList(comparedText(a), comparedText(b)) &&
    sameList(a.comments, b.comments) &&
    sameList(a.extractedComments, b.extractedComments) &&
    sameReferences(a.references, b.references) &&
    sameList(comparedFlags(a), comparedFlags(b))
  );
}

/** Whether a merge changed nothing but the template's date, in which case `--update` leaves the file alone. */
export function isUpToDate(inputs: MergeInputs, merged: Catalog): boolean {
  if (inputs.old.messages.length !== merged.messages.length) return false;
  // A change of charset alone is no reason for GNU to write.
  const { old } = unifyCharsets(inputs);
  const asWritten = (messages: readonly Message[]): Message[] =>
    messages.toSorted((a, b) => Number(a.obsolete) - Number(b.obsolete));
  return sameList(
    [...splitDomains(old)],
    [...splitDomains(merged)],
    ([oldName, before], [name, after]) => oldName === name && sameList(before, asWritten(after), sameMessage),
  );
}
