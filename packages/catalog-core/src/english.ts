import { createMessage, hasTranslation, isHeader, type Message } from './message.js';

/**
 * An untranslated message with its own source as the translation, and any other as it is. English has two forms, and
 * GNU leaves a plural message with any other number of them empty.
 */
export function inEnglish(message: Message): Message {
  const { msgid, msgidPlural, msgstr } = message;
  if (hasTranslation(message) || isHeader(message)) return message;
  if (msgidPlural === undefined) return createMessage({ ...message, msgstr: [msgid] });
  return msgstr.length === 2 ? createMessage({ ...message, msgstr: [msgid, msgidPlural] }) : message;
}
