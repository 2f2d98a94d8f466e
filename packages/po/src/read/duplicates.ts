import {
  describeMessage,
  duplicateError,
  hasTranslation,
  keyOf,
  messagePlace,
  type Message,
} from '@msgkit/catalog-core';
import type { Problems } from './problems.js';

function reportDuplicate(first: Message, second: Message, problems: Problems): void {
  const error = duplicateError(
    first,
    second,
    'delete one of them, give one a msgctxt, or join them with msguniq',
  );
  problems.error(error, error);
}

/**
 * What to keep of an obsolete entry whose key another entry holds. GNU refuses a file with both, so a translation of
 * its own moves to a context of its own, where it survives and GNU can read it.
 */
function setAside(
  twin: Message,
  holder: Message,
  taken: Map<string, Message>,
  problems: Problems,
): Message[] {
  const redundant = !hasTranslation(twin) || twin.msgstr.every((form, i) => form === holder.msgstr[i]);
  const stem = twin.msgctxt === undefined ? 'obsolete' : `${twin.msgctxt} obsolete`;
  let moved = { ...twin, msgctxt: stem };
  // The line tells it from any number of other twins at the first try.
  for (let suffix = twin.origin?.line ?? 0; taken.has(keyOf(moved)); suffix++)
    moved = { ...twin, msgctxt: `${stem} ${suffix}` };

  const outcome = redundant
    ? 'it adds nothing and is dropped'
    : `its translation is kept under the context "${moved.msgctxt}"`;
  problems.warn(messagePlace(twin), {
    code: 'obsolete-twin',
    message: `${describeMessage(twin)} is defined again as an obsolete entry; ${outcome}`,
    related: [{ ...messagePlace(holder), message: 'this definition stands' }],
  });
  if (redundant) return [];
  taken.set(keyOf(moved), moved);
  return [moved];
}

/** A hash of a msgid's length and a few of its characters, which is far cheaper than hashing all of it. */
function sketch({ msgid }: Message): number {
  const { length } = msgid;
  let hash = length;
  for (let at = length - 1, step = (length >> 2) + 1; at >= 0; at -= step)
    hash = Math.imul(hash ^ msgid.charCodeAt(at), 0x9e3779b1);
  return hash >>> 8;
}

/** The few messages that share their sketch with another, and so may share their key. */
function possibleDuplicates(messages: readonly Message[]): Message[] {
  const counts = new Uint8Array(16 * messages.length);
  const slots = new Uint32Array(messages.length);
  for (let index = 0; index < slots.length; index++) {
    const slot = (slots[index] = sketch(messages[index] as Message) % counts.length);
    counts[slot] = counts[slot] ? 2 : 1;
  }
  return messages.filter((_, index) => counts[slots[index] ?? 0] === 2);
}

/** Checks that no two messages of a domain share a key, and settles obsolete twins. */
export function resolveDuplicates(
  messages: readonly Message[],
  allowDuplicates: boolean,
  problems: Problems,
): readonly Message[] {
  const holders = new Map<string, Message>();
  const twins = new Set<Message>();
  for (const message of possibleDuplicates(messages)) {
    const key = keyOf(message);
    const holder = holders.get(key);
    if (holder === undefined) {
      holders.set(key, message);
    } else if (message.obsolete) {
      twins.add(message);
    } else if (holder.obsolete) {
      twins.add(holder);
      holders.set(key, message);
    } else if (!allowDuplicates) {
      reportDuplicate(holder, message, problems);
    }
  }
  if (twins.size === 0) return messages;
  return messages.flatMap((message) => {
    const holder = twins.has(message) ? holders.get(keyOf(message)) : undefined;
    // Two obsolete entries are duplicates like any others to a caller who will join them.
    if (!holder || (allowDuplicates && holder.obsolete)) return [message];
    return setAside(message, holder, holders, problems);
  });
}
