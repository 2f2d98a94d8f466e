import {
  activeFormats,
  decodeFlags,
  hasTranslation,
  headerText,
  readCharset,
  type Message,
  type Source,
} from '@msgkit/catalog-core';
import { findCharset, isPortableName, type Charset } from '@msgkit/charsets';
import { charsetNamed } from '../charset.js';
import { CJK_METRICS, opaqueMetrics, UNICODE_METRICS, type Metrics } from '../wrap/characters.js';
import { printCommentLines, printFlags, printReferences, shownFlags } from './comments.js';
import { asciiEscaper, PLAIN_ESCAPER, STRAY_BYTE_ESCAPER, type Escaper } from './escape.js';
import { pageWidth, type PrintOptions } from './options.js';
import { printString, type StringStyle } from './strings.js';

/** What follows from the flags of a message. */
interface FlagStyle extends StringStyle {
  readonly liveFlags: string;
  readonly obsoleteFlags: string;
}

function metricsFor(declared: string | undefined, charset: Charset): Metrics {
  if (declared !== undefined && declared !== 'CHARSET' && !isPortableName(declared))
    return opaqueMetrics(charset);
  return charset.cjk ? CJK_METRICS : UNICODE_METRICS;
}

function printSource(prefix: string, source: Source, style: StringStyle, alignment: number): string {
  let output =
    source.msgctxt === undefined ? '' : printString(prefix, 'msgctxt', source.msgctxt, style, alignment);
  output += printString(prefix, 'msgid', source.msgid, style, alignment);
  if (source.msgidPlural !== undefined)
    output += printString(prefix, 'msgid_plural', source.msgidPlural, style, alignment);
  return output;
}

/** Prints the entries of one domain, whose header says which charset they are measured and escaped for. */
export class EntryPrinter {
  readonly charset: Charset;
  readonly #options: PrintOptions;
  readonly #metrics: Metrics;
  readonly #escaper: Escaper;
  readonly #styles = new Map<readonly string[], FlagStyle>();

  constructor(messages: readonly Message[], options: PrintOptions) {
    const declared = readCharset(headerText(messages));
    this.charset = charsetNamed(declared);
    this.#options = options;
    this.#metrics = metricsFor(declared, this.charset);
    const checksBytes = declared !== undefined && findCharset(declared) !== undefined;
    this.#escaper = options.escape
      ? asciiEscaper(this.charset)
      : checksBytes
        ? STRAY_BYTE_ESCAPER
        : PLAIN_ESCAPER;
  }

  /** The text of an entry, or nothing for an obsolete one that holds no translation. */
  print(message: Message): string {
    const { obsolete, previous, msgstr } = message;
    if (obsolete && !hasTranslation(message)) return '';
    const style = this.#styles.get(message.flags) ?? this.#createStyle(message);
    const prefix = obsolete ? '#~ ' : '';
    const previousPrefix = obsolete ? '#~| ' : '#| ';
    // With `indent`, an entry that has `#|` lines aligns its own strings with theirs.
    const alignment = previous ? previousPrefix.length - prefix.length : 0;

    let output =
      printCommentLines('#', message.comments) +
      printCommentLines('#.', message.extractedComments) +
      printReferences(message.references, this.#options, this.charset) +
      printFlags(message, obsolete ? style.obsoleteFlags : style.liveFlags);
    if (previous) output += printSource(previousPrefix, previous, style, 0);
    output += printSource(prefix, message, style, alignment);
    if (message.msgidPlural === undefined)
      return output + printString(prefix, 'msgstr', msgstr[0] ?? '', style, alignment);
    for (let form = 0; form < Math.max(msgstr.length, 1); form++) {
      output += printString(prefix, `msgstr[${form}]`, msgstr[form] ?? '', style, alignment);
    }
    return output;
  }

  #createStyle(message: Message): FlagStyle {
    const options = this.#options;
    const wraps = options.wrap !== false && decodeFlags(message.flags).wrap !== false;
    const style = {
      width: wraps ? pageWidth(options) : Infinity,
      indent: options.indent ?? false,
      format: activeFormats(message.flags)[0],
      metrics: this.#metrics,
      escaper: this.#escaper,
      liveFlags: shownFlags({ ...message, obsolete: false }, options).join(', '),
      obsoleteFlags: shownFlags({ ...message, obsolete: true }, options).join(', '),
    };
    this.#styles.set(message.flags, style);
    return style;
  }
}
