import { UTF8, type Charset } from '@msgkit/charsets';

/** A text as another program gets it: in the charset of its catalog. A .properties file can hold more than that has. */
export function bytesOf(text: string, charset: Charset): Uint8Array {
  return charset.encode(text) ?? UTF8.encode(text);
}
