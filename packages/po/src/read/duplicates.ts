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

/** Checks that no two messages of a domain share a key, and settles obsolete twins. */
export function resolveDuplicates(
  messages: readonly Message[],
  allowDuplicates: boolean,
  problems: Problems,
): readonly Message[] {
  const holders = new Map<string, Message>();
  const twins = new Set<Message>();
  for (const message of messages) {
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
