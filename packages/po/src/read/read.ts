import {
  CatalogError,
  findHeader,
  hasErrors,
  headerText,
  mapDomains,
  readCharset,
  splitDomains,
  withCharset,
  type Catalog,
  type Diagnostic,
  type Message,
  type Place,
} from '@msgkit/catalog-core';
import { charsetNamed, decodeMarked, findCharset, UTF8, type Charset } from '@msgkit/charsets';
import { charsetOf } from '../charset.js';
import { checkBytes, checkDeclaredCharset, checkUndeclaredBytes } from './charset-checks.js';
import { resolveDuplicates } from './duplicates.js';
import { readWithKernel } from './kernel.js';
import { FILE_TOO_LARGE, findExcess, MAX_ENTRY_LENGTH, MAX_FILE_BYTES } from './limits.js';
import { joinLinesAboveHeader, normalizeLines } from './line-ends.js';
import { explainOtherKind } from './near-misses.js';
import type { ParseOptions } from './options.js';
import { Parser } from './parser.js';
import { Problems, type Finding } from './problems.js';

/** A catalog, and what is wrong with the file that it came from. */
export interface ReadResult {
  /** If there are errors, only the entries that could be read. */
  readonly catalog: Catalog;
  readonly diagnostics: readonly Diagnostic[];
}

/** The outcome of reading the whole input in one charset. */
interface Attempt {
  /** The text in which to look for invalid bytes. Empty if there are none. */
  readonly text: string;
  readonly messages: readonly Message[];
  /** Whether no two messages can have the same key. */
  readonly distinct?: boolean;
  readonly problems: Problems;
}

const SNIFFED_LENGTH = 4096;

/** The parser is through a shorter file before the kernel has started. */
const MIN_KERNEL_LENGTH = 4096;

/** The first bytes, one character each. */
function startOf(bytes: Uint8Array): string {
  return String.fromCharCode.apply(null, bytes.subarray(0, SNIFFED_LENGTH) as unknown as number[]);
}

function parsePlainly(
  text: string,
  charset: Charset,
  problems: Problems,
  { sourceComments, onProgress }: ParseOptions,
): Attempt {
  const messages = new Parser(text, charset, problems, sourceComments).parse((done) =>
    onProgress?.(done, text.length),
  );
  onProgress?.(text.length, text.length);
  return { text, messages, problems };
}

/** Gives the kernel the input as it is, or else as UTF-8 with plain line ends. What it declines goes to the parser. */
function parseIn(charset: Charset, input: Uint8Array | string, options: ParseOptions): Attempt {
  const problems = new Problems(options.file);
  const readQuickly = (bytes: Uint8Array): Attempt | undefined => {
    const reading = readWithKernel(bytes, options);
    return reading && { ...reading, text: '', problems };
  };
  const suitsKernel = input.length >= MIN_KERNEL_LENGTH;
  const isReady = typeof input !== 'string' && charset === UTF8 && input.length <= MAX_ENTRY_LENGTH;
  const direct = suitsKernel && isReady ? readQuickly(input) : undefined;
  if (direct) return direct;

  const decoded = typeof input === 'string' ? input : charset.decode(input);
  const text = normalizeLines(decoded);
  const excess = findExcess(text);
  if (excess) {
    problems.error(excess, excess);
    return { text: '', messages: [], problems };
  }
  const wasDeclined = isReady && text === decoded;
  const converted =
    suitsKernel && !wasDeclined && text.isWellFormed() ? readQuickly(UTF8.encode(text)) : undefined;
  return converted ?? parsePlainly(text, charset, problems, options);
}

/** An attempt's domains under another's names. A name beyond ASCII reads differently in each charset, so go by order. */
function domainsNamed(names: readonly string[], attempt: Attempt): Map<string, readonly Message[]> {
  const domains = splitDomains(attempt);
  if (domains.size !== names.length) return domains;
  return new Map(Array.from(domains.values(), (members, index) => [names[index]!, members]));
}

/**
 * Parses each domain in the charset that its header declares. Only parsing finds a header for certain, so the first
 * attempt goes by a glance at the start of the file, and any other charset that turns up costs one more.
 */
function parseInDeclaredCharsets(input: Uint8Array | string, start: string, options: ParseOptions): Attempt {
  const attempts = new Map<string, Attempt>();
  const attemptIn = (charset: Charset): Attempt => {
    const attempt = attempts.get(charset.name) ?? parseIn(charset, input, options);
    attempts.set(charset.name, attempt);
    return attempt;
  };
  const glance = attemptIn(charsetNamed(/^[^#\r\n]*?charset=([\w.:-]+)/im.exec(start)?.[1]));
  const main = findHeader(glance.messages) ? attemptIn(charsetOf(glance.messages)) : attemptIn(UTF8);
  if (main.messages.every(({ domain }) => domain === undefined)) return main;

  const names = [...splitDomains(main).keys()];
  const readings = new Map<Attempt, Map<string, readonly Message[]>>();
  const { messages } = mapDomains(main, (members, domain) => {
    const own = findHeader(members) ? attemptIn(charsetOf(members)) : main;
    if (!readings.has(own)) readings.set(own, domainsNamed(names, own));
    return readings.get(own)?.get(domain) ?? members;
  });
  // With several charsets in a file, bytes that one of them rejects are no fault.
  return { ...main, messages, text: attempts.size > 1 ? '' : main.text };
}

/** A file with a byte-order mark is Unicode whatever its header says, and will be written as UTF-8. */
function declareUtf8(messages: readonly Message[], problems: Problems): readonly Message[] {
  const declared = readCharset(headerText(messages));
  if (declared === undefined || declared === 'CHARSET' || findCharset(declared) === UTF8) return messages;
  const message = `the file is saved as Unicode, but its header says charset=${declared}; changing that to UTF-8`;
  problems.warn({ line: findHeader(messages)?.origin?.msgstrLine }, { code: 'marked-as-unicode', message });
  return withCharset(messages, UTF8.name);
}

function checkInputBytes({ text, messages, problems }: Attempt, bytes: Uint8Array): void {
  const header = findHeader(messages);
  const declared = readCharset(header?.msgstr[0] ?? '');
  if (!header || declared === undefined || !findCharset(declared))
    return checkUndeclaredBytes(text, bytes, problems);
  const next = messages[messages.indexOf(header) + 1];
  checkBytes(text, bytes, declared, next?.origin?.line ?? Infinity, problems);
}

function refusal(finding: Finding, place: Place): ReadResult {
  return { catalog: { messages: [] }, diagnostics: [{ ...finding, ...place, severity: 'error' }] };
}

/** A file that is read a second time, by the parser or in another charset, must not set a progress bar back. */
function withSteadyProgress(options: ParseOptions): ParseOptions {
  const { onProgress } = options;
  let shown = 0;
  const report = (done: number, total: number): void => {
    if (done / total < shown) return;
    shown = done / total;
    onProgress?.(done, total);
  };
  return onProgress ? { ...options, onProgress: report } : options;
}

/** Reads a PO file, and returns what is wrong with it instead of throwing. */
export function readPo(input: Uint8Array | string, options: ParseOptions = {}): ReadResult {
  const { file, allowDuplicates = false } = options;
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw new TypeError(
      'expected a PO file as a string or a Uint8Array; for an ArrayBuffer, pass new Uint8Array(buffer)',
    );
  if (input.length > MAX_FILE_BYTES) return refusal(FILE_TOO_LARGE, { file });
  const marked = typeof input === 'string' ? undefined : decodeMarked(input);
  const content = marked ?? input;
  const start = typeof content === 'string' ? content.slice(0, SNIFFED_LENGTH) : startOf(content);
  const otherKind = explainOtherKind(start);
  if (otherKind) return refusal(otherKind, { file, line: 1, column: 1 });

  const steady = withSteadyProgress(options);
  const attempt =
    marked === undefined
      ? parseInDeclaredCharsets(
          typeof input === 'string' ? input : joinLinesAboveHeader(input, start),
          start,
          steady,
        )
      : parseIn(UTF8, marked, steady);
  const { problems } = attempt;
  if (typeof input !== 'string') checkInputBytes(attempt, input);
  const hasHeader = findHeader(attempt.messages) !== undefined;
  const catalog = mapDomains(attempt, (members) => {
    const messages = marked === undefined ? members : declareUtf8(members, problems);
    if (findHeader(messages) || !hasHeader) checkDeclaredCharset(messages, problems);
    return attempt.distinct ? messages : resolveDuplicates(messages, allowDuplicates, problems);
  });
  return { catalog, diagnostics: problems.list.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

/**
 * Reads a PO file from its bytes, in the charset that it declares, or from text.
 * Throws a `CatalogError` that lists every error in the file. `readPo` also gives the warnings.
 */
export function parsePo(input: Uint8Array | string, options: ParseOptions = {}): Catalog {
  const { catalog, diagnostics } = readPo(input, options);
  if (hasErrors(diagnostics))
    throw new CatalogError(diagnostics.filter(({ severity }) => severity === 'error'));
  return catalog;
}
