import type { Catalog } from './catalog.js';
import { createMessage, isLiveHeader, type Message } from './message.js';

/** The first live header entry. */
export function findHeader(messages: readonly Message[]): Message | undefined {
  return messages.find(isLiveHeader);
}

/** The text of the first live header entry, or an empty string. */
export function headerText(messages: readonly Message[]): string {
  return findHeader(messages)?.msgstr[0] ?? '';
}

/** The lines of a header's text, without their newlines. */
export function fieldLines(header: string): string[] {
  return header === '' ? [] : header.replace(/\n$/, '').split('\n');
}

export function joinFieldLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

function findField(lines: readonly string[], name: string): number {
  const prefix = `${name.toLowerCase()}:`;
  return lines.findIndex((line) => line.slice(0, prefix.length).toLowerCase() === prefix);
}

/** The trimmed value of a field in a header's text. The name may be in any letter case. */
export function readField(header: string, name: string): string | undefined {
  const lines = header.split('\n');
  return lines[findField(lines, name)]?.slice(name.length + 1).trim();
}

/** A header's text with a field replaced in place, or added at the end. */
export function writeField(header: string, name: string, value: string): string {
  const lines = header.split('\n');
  const at = findField(lines, name);
  return at < 0 ? appendField(header, name, value) : lines.with(at, `${name}: ${value}`).join('\n');
}

/** A header's text with a field added at the end. */
export function appendField(header: string, name: string, value: string): string {
  return `${header}${header === '' || header.endsWith('\n') ? '' : '\n'}${name}: ${value}\n`;
}

/** The value of a field in a catalog's header, such as `Language`. The name may be in any letter case. */
export function getHeaderField(catalog: Catalog, name: string): string | undefined {
  return readField(headerText(catalog.messages), name);
}

/** A copy of a catalog with one header field set. A catalog without a header gets one. */
export function setHeaderField(catalog: Catalog, name: string, value: string): Catalog {
  const header = findHeader(catalog.messages);
  const msgstr = [writeField(header?.msgstr[0] ?? '', name, value)];
  if (!header) return { messages: [createMessage({ msgid: '', msgstr }), ...catalog.messages] };
  return {
    messages: catalog.messages.map((message) => (message === header ? { ...header, msgstr } : message)),
  };
}

const CHARSET = /(charset=)([^ \t\n]*)/i;

/** The charset that a header's text declares, as it is spelled there. */
export function readCharset(header: string): string | undefined {
  return CHARSET.exec(header)?.[2];
}

/** A header's text with its declared charset replaced. A header that declares none stays as it is, as in GNU. */
export function writeCharset(header: string, charset: string): string {
  return header.replace(CHARSET, (_, key: string) => key + charset);
}

/** The messages with the charset in their header replaced, so that they are written in that charset. */
export function withCharset(messages: readonly Message[], charset: string): Message[] {
  return messages.map((message) =>
    isLiveHeader(message)
      ? createMessage({ ...message, msgstr: message.msgstr.map((text) => writeCharset(text, charset)) })
      : message,
  );
}

/** A time as headers give it, in the zone that is `offset` minutes east of Greenwich. */
export function formatDate(date: Date, offset = -date.getTimezoneOffset()): string {
  const local = new Date(date.getTime() + offset * 60_000).toISOString();
  const zone = Math.floor(Math.abs(offset) / 60) * 100 + (Math.abs(offset) % 60);
  return `${local.slice(0, 10)} ${local.slice(11, 16)}${offset < 0 ? '-' : '+'}${String(zone).padStart(4, '0')}`;
}
