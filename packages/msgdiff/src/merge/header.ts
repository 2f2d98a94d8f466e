import {
  conflictBlocks,
  createMessage,
  fieldLines,
  joinFieldLines,
  readField,
  type Message,
} from '@msgkit/catalog-core';
import { parsePluralForms } from '@msgkit/plural';
import { sameMessage } from '../equality.js';
import { fieldName } from '../header-fields.js';
import { mergeAnnotations } from './annotations.js';
import { byName, mergeMaps } from './lists.js';
import { rulesAgree } from './plural-rules.js';
import { changedSide, mapVersions, pick, type Side, type Versions } from './versions.js';

type Headers = Versions<Message | undefined>;

export interface MergedHeader {
  readonly header: Message | undefined;
  /** Their Plural-Forms line, if it contradicts ours. A header has room for one, so it is kept as a comment. */
  readonly rivalRule?: string | undefined;
}

/** The fields that a template supplies. The others are the translator's. */
const TEMPLATE_FIELDS = ['project-id-version', 'report-msgid-bugs-to', 'pot-creation-date'];

const DATE = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?))? ?(?:([+-]\d\d):?(\d\d))?/;

/** A placeholder such as `YEAR-MO-DA` is earlier than any date. */
function timeOf(header: Message | undefined, field: string): number {
  const [, day, time = '00:00', hours = '+00', minutes = '00'] =
    DATE.exec(readField(header?.msgstr[0] ?? '', field) ?? '') ?? [];
  return (day && Date.parse(`${day}T${time}${hours}:${minutes}`)) || -Infinity;
}

function laterSide({ ours, theirs }: Headers, field: string): Side {
  return timeOf(theirs, field) > timeOf(ours, field) ? 'theirs' : 'ours';
}

/** The side that was updated from the later template, or else ours. */
export function newerTemplate(headers: Headers): Side {
  return laterSide(headers, 'POT-Creation-Date');
}

/** Whose Plural-Forms line stands, of two that both changed. Spelling a rule in another way is no change. */
function rulingSide(line: Versions<string | undefined>): Side | undefined {
  const rules = mapVersions(line, (text) => parsePluralForms(text ?? ''));
  if (!rules.ours || !rules.theirs) return rules.theirs ? 'theirs' : 'ours';
  return changedSide(rules, (a, b) => a !== undefined && rulesAgree(a, b));
}

/** Merges a header field by field. A field that both sides changed comes from the one that did so later. */
export function mergeHeader(headers: Headers): MergedHeader {
  const { ours, theirs } = headers;
  const side = changedSide(headers, sameMessage);
  if (side || !ours || !theirs) return { header: side ? headers[side] : (ours ?? theirs) };

  const [newer, revised] = [newerTemplate(headers), laterSide(headers, 'PO-Revision-Date')];
  let rivalRule: string | undefined;
  const mergeField = (line: Versions<string | undefined>): string | undefined => {
    const name = fieldName(line.ours ?? line.theirs ?? '');
    if (name !== 'plural-forms' || changedSide(line))
      return pick(line, TEMPLATE_FIELDS.includes(name) ? newer : revised);
    const ruling = rulingSide(line);
    if (!ruling) rivalRule = line.theirs;
    return line[ruling ?? 'ours'];
  };
  const fields = mapVersions(headers, (header) => byName(fieldLines(header?.msgstr[0] ?? ''), fieldName));
  const msgstr = [joinFieldLines(mergeMaps(fields, mergeField))];
  const fuzzy = pick(mapVersions(headers, (header) => header?.fuzzy ?? true));
  const annotations = mergeAnnotations(headers, newer);
  const rival = rivalRule === undefined ? [] : conflictBlocks([{ label: 'theirs', texts: [rivalRule] }]);
  const comments = [...annotations.comments, ...rival.flatMap(fieldLines)];
  return { header: createMessage({ ...ours, ...annotations, comments, msgstr, fuzzy }), rivalRule };
}
