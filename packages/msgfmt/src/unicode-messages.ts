import { describeMessage, fail, messagePlace, type Catalog, type Message } from '@msgkit/catalog-core';
import { findRawByte, UTF8 } from '@msgkit/charsets';
import { compiledMessages, type CompileOptions } from '@msgkit/mo';
import { convertCharset } from '@msgkit/po';
import { compiledText } from './charset.js';

/** Ends the compilation at the first message that a target cannot hold. */
export function refuseAny(
  messages: readonly Message[],
  test: (message: Message) => boolean,
  reason: string,
): void {
  const message = messages.find(test);
  if (message)
    fail(
      'unsupported-message',
      `cannot compile ${describeMessage(message)}: ${reason}`,
      messagePlace(message),
    );
}

/** The messages to compile for a target that holds Unicode, under a header that says so. */
export function unicodeMessages(catalog: Catalog, options: CompileOptions): readonly Message[] {
  const { messages } = convertCharset({ messages: compiledMessages(catalog, options) }, UTF8);
  refuseAny(
    messages,
    (message) => findRawByte(compiledText(message)) >= 0,
    "it has bytes that are not text in the header's charset",
  );
  return messages;
}
