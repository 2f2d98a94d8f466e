import {
  compareCodePoints,
  findHeader,
  hasTranslation,
  headerText,
  indexMessages,
  keyOf,
  sameList,
  type Message,
} from '@msgkit/catalog-core';
import { parsePluralForms } from '@msgkit/plural';
import { Problems, resolveDuplicates } from '@msgkit/po';
import { inCommonCharset, inDeclaredCharset } from './charset.js';
import { mergeEntry } from './entry.js';
import {
  charsetOutgrown,
  keptAsObsolete,
  otherRule,
  ruleConflict,
  translationConflict,
  type Finding,
} from './findings.js';
import { mergeHeader, newerTemplate } from './header.js';
import { mergeOrder } from './lists.js';
import { rulesAgree, underNewRule } from './plural-rules.js';
import { mapVersions, type Side, type Versions } from './versions.js';
import { isReworded, Memory } from './wording.js';

type Messages = readonly Message[];
type Entry = Versions<Message | undefined>;

function byMsgid(a: Message, b: Message): number {
  return compareCodePoints(a.msgid, b.msgid);
}

/** The live or the obsolete entries in their merged order. Where both sides are sorted, so is the result. */
function arrange(
  merged: ReadonlyMap<string, Message>,
  versions: Versions<Messages>,
  obsolete: boolean,
): Message[] {
  const section = (messages: Messages): Messages =>
    messages.filter((message) => message.obsolete === obsolete);
  const sections = mapVersions(versions, section);
  const kept = new Set(section([...merged.values()]).map(keyOf));
  const order = mergeOrder(
    mapVersions(sections, (messages) => messages.map(keyOf)),
    kept,
  );
  const arranged = order.map((key) => merged.get(key) as Message);
  const isSorted = (messages: Messages): boolean =>
    messages.length > 2 && sameList(messages, messages.toSorted(byMsgid));
  return isSorted(sections.ours) && isSorted(sections.theirs) ? arranged.sort(byMsgid) : arranged;
}

/** Makes the step that adapts a plural message to the merged header, if it was written under another rule. */
function pluralAdapter(
  versions: Versions<Messages>,
  header: Message | undefined,
): (message: Message, entry: Entry) => Message {
  const rule = parsePluralForms(header?.msgstr[0] ?? '');
  const agrees = (side: Side): boolean => rulesAgree(rule, parsePluralForms(headerText(versions[side])));
  const current = (['ours', 'theirs'] as const).filter(agrees);
  return (message, entry) => {
    if (!rule || current.length === 2 || message.msgidPlural === undefined || message.obsolete)
      return message;
    const isCurrent = current.some((side) => sameList(entry[side]?.msgstr ?? [], message.msgstr));
    return isCurrent ? message : underNewRule(message, rule);
  };
}

function mergeBodies(
  versions: Versions<Messages>,
  header: Message | undefined,
  findings: Finding[],
): Messages {
  const headers = mapVersions(versions, findHeader);
  const bodies = mapVersions(versions, (messages) => {
    const own = findHeader(messages);
    return messages.filter((message) => message !== own);
  });
  const indexes = mapVersions(bodies, indexMessages);
  const [memory, newer, adapt] = [
    new Memory(bodies.base),
    newerTemplate(headers),
    pluralAdapter(versions, header),
  ];
  const merged = new Map<string, Message>();
  const setAside: Message[] = [];
  for (const key of new Set([...indexes.ours.keys(), ...indexes.theirs.keys()])) {
    const entry = mapVersions(indexes, (index) => index.get(key));
    const { message, conflict, displaced = [] } = mergeEntry(entry, memory, newer);
    setAside.push(...displaced);
    findings.push(...displaced.map(keptAsObsolete));
    if (!message) continue;
    const adapted = adapt(message, entry);
    merged.set(key, adapted);
    const lostItsPlace = (side: Message | undefined): boolean =>
      side !== undefined && !side.obsolete && isReworded(entry.base, side);
    if (conflict) findings.push(translationConflict(adapted));
    else if (adapted !== message && hasTranslation(adapted)) findings.push(otherRule(adapted));
    else if (message.obsolete && [entry.ours, entry.theirs].some(lostItsPlace))
      findings.push(keptAsObsolete(message));
  }
  return [...arrange(merged, bodies, false), ...arrange(merged, bodies, true), ...setAside];
}

/** Merges the messages of one domain, and adds what the user should know to `findings`. */
export function mergeDomain(original: Versions<Messages>, findings: Finding[]): Messages {
  const [versions, common] = inCommonCharset(original);
  const { header, rivalRule } = mergeHeader(mapVersions(versions, findHeader));
  if (header && rivalRule !== undefined) findings.push(ruleConflict(header));
  const all = [...(header ? [header] : []), ...mergeBodies(versions, header, findings)];
  // A displaced translation is an obsolete twin, and gets a context of its own as it would on being read.
  const { messages, outgrown } = inDeclaredCharset(
    resolveDuplicates(all, false, new Problems(undefined)),
    common,
  );
  if (outgrown) findings.push(charsetOutgrown(header, outgrown.name));
  return messages;
}
