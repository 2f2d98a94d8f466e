import iconv from 'iconv-lite';
import type { Charset } from './charset.js';
import { UTF8 } from './utf8.js';

/** The charset with this name, however it is spelled. */
export function findCharset(spelling: string): Charset | undefined {
  const name = spelling.toUpperCase();
  if (/^UTF-?8$/.test(name)) return UTF8;
  if (name === 'CHARSET' || !iconv.encodingExists(name)) return undefined;
  return {
    name,
    cjk: /^(EUC-|GB2312|GBK|BIG5$|CP949|JOHAB)/.test(name),
    decode: (bytes) => iconv.decode(bytes as Buffer, name),
    encode: (text) => iconv.encode(text, name),
  };
}
