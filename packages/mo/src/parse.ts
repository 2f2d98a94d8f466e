import {
  createMessage,
  describeMessage,
  fail,
  keyOf,
  readCharset,
  splitKey,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { charsetNamed } from '@msgkit/charsets';
import type { Charset } from '@msgkit/charsets';
import { guessFormat } from '@msgkit/format-strings';
import { findMoHeader, readMoEntries, type MoEntry } from './entries.js';

/** How `parseMo` reads a file. */
export interface ParseMoOptions {
  /** The file's name, for error messages. */
  readonly file?: string | undefined;
}

/** Only a format string can be system-dependent, so the flag can be restored. Without it the file would not compile back. */
function formatFlags(texts: readonly string[]): string[] {
  const onlyObjectiveC = (text: string): boolean => {
    const source = text.replaceAll(/(%[\d$'#0 +-]*)I/g, '$1');
    return !guessFormat('c', source).valid && guessFormat('objc', source).valid;
  };
  return [texts.some(onlyObjectiveC) ? 'objc-format' : 'c-format'];
}

function toMessage({ key, translation, systemDependent }: MoEntry, charset: Charset): Message {
  const [source = '', msgidPlural] = charset.decode(key).split('\0');
  const forms = charset.decode(translation).split('\0');
  const { msgctxt, msgid } = splitKey(source);
  const msgstr = msgidPlural === undefined && forms.length > 1 ? forms.slice(0, 1) : forms;
  return createMessage({
    msgctxt,
    msgid,
    msgidPlural,
    msgstr,
    ...(systemDependent && { flags: formatFlags([msgid, ...msgstr]) }),
  });
}

/**
 * Reads an MO file of either byte order, in the charset that its header declares. The messages keep the file's order.
 * Throws a `CatalogError` if the file is damaged.
 */
export function parseMo(bytes: Uint8Array, { file }: ParseMoOptions = {}): Catalog {
  let entries: MoEntry[];
  try {
    entries = readMoEntries(bytes);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    fail('invalid-mo', error.message, { file });
  }
  const charset = charsetNamed(readCharset(findMoHeader(entries)));
  const keys = new Set<string>();
  const messages = entries.map((entry, index) => {
    const message = toMessage(entry, charset);
    if (keys.add(keyOf(message)).size <= index)
      fail('invalid-mo', `${describeMessage(message)} is in the file twice`, { file });
    return message;
  });
  return { messages };
}
