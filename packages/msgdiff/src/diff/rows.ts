// What there is to show of a change: one row for each string, comment or header field.
import { fieldLines, type Message } from '@msgkit/catalog-core';
import { fieldName } from '../header-fields.js';
import { byName } from '../merge/lists.js';
import type { MessageChange } from './diff.js';
import { diffWords, type Span } from './words.js';

export interface Row {
  /** The keyword or comment marker, as in a PO file. */
  readonly label: string;
  readonly spans: readonly Span[];
}

/** The texts of a message by label. */
function textsByLabel(message: Message | undefined, isHeader: boolean): Map<string, string | undefined> {
  const {
    comments = [],
    extractedComments = [],
    flags = [],
    fuzzy,
    msgstr = [],
    msgidPlural,
  } = message ?? {};
  const forms = isHeader ? [] : msgstr;
  return new Map([
    ['#', comments.join('\n') || undefined],
    ['#.', extractedComments.join('\n') || undefined],
    ['#,', [...(fuzzy ? ['fuzzy'] : []), ...flags].join(', ') || undefined],
    ['msgctxt', message?.msgctxt],
    ['msgid', isHeader ? undefined : message?.msgid],
    ['msgid_plural', msgidPlural],
    ...forms.map((text, form): [string, string] => [
      msgidPlural === undefined ? 'msgstr' : `msgstr[${form}]`,
      text,
    ]),
  ]);
}

function fieldRows({ old, new: now }: MessageChange): Row[] {
  const [before, after] = [old, now].map((header) => byName(fieldLines(header?.msgstr[0] ?? ''), fieldName));
  return [...new Set([...(after?.keys() ?? []), ...(before?.keys() ?? [])])].flatMap((key) => {
    const [oldLine = '', newLine = ''] = [before?.get(key), after?.get(key)];
    return oldLine === newLine ? [] : [{ label: '', spans: diffWords(oldLine, newLine) }];
  });
}

/** A message's strings, and those of its comments and flags that changed. An added or removed one is shown plain. */
export function rowsOf(change: MessageChange): Row[] {
  const isHeader = change.kind === 'header';
  const before = textsByLabel(change.old ?? (isHeader ? undefined : change.new), isHeader);
  const after = textsByLabel(change.new ?? (isHeader ? undefined : change.old), isHeader);
  const rows = [...new Set([...before.keys(), ...after.keys()])].flatMap((label): Row[] => {
    const [old, now] = [before.get(label), after.get(label)];
    if (old !== now) return [{ label, spans: diffWords(old ?? '', now ?? '') }];
    const isShown = label.startsWith('msg') || (label === '#,' && (change.new ?? change.old)?.fuzzy);
    return now !== undefined && isShown ? [{ label, spans: [{ kind: 'kept', text: now }] }] : [];
  });
  return isHeader ? [...rows, ...fieldRows(change)] : rows;
}
