import { createMessage, hasTranslation, type Message } from '@msgkit/catalog-core';
import { formCountOf, formOf, numbersFrom, type PluralRule } from '@msgkit/plural';

/** No language's rule looks at more than a number's last three digits, or at whether it is a round million. */
function sampleNumbers(): bigint[] {
  return [...numbersFrom(0, 1200), 1_000_000n];
}

/** Whether two rules choose the same forms, however they are spelled. A missing rule disagrees with none. */
export function rulesAgree(a: PluralRule | undefined, b: PluralRule | undefined): boolean {
  if (!a || !b) return true;
  if (a.nplurals !== b.nplurals) return false;
  return a.expression === b.expression || sampleNumbers().every((n) => formOf(a, n) === formOf(b, n));
}

/** A plural message that was written for another rule: with room for every form, and marked for review. */
export function underNewRule(message: Message, rule: PluralRule): Message {
  const translated = hasTranslation(message);
  const length = Math.max(formCountOf(rule), translated ? message.msgstr.length : 1);
  const msgstr = Array.from({ length }, (_, form) => message.msgstr[form] ?? '');
  return createMessage({ ...message, msgstr, fuzzy: translated });
}
