import {
  describeMessage,
  hasConflictBlocks,
  translationPlace,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';

/** Finds the translations that msgcat or the merge driver left undecided. */
export function checkConflicts(messages: readonly Message[]): Diagnostic[] {
  return messages
    .filter(
      ({ obsolete, msgid, msgstr }) =>
        !obsolete && msgstr.some(hasConflictBlocks) && !hasConflictBlocks(msgid),
    )
    .map((message) => ({
      ...translationPlace(message),
      code: 'unresolved-conflict',
      severity: 'warning',
      message: `${describeMessage(message)} has several translations under #-#-#-#-# lines`,
      fix: `keep one of them${message.fuzzy ? ', and remove the fuzzy flag' : ''}`,
    }));
}
