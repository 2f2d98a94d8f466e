import { activeFormats, decodeFlags, hasTranslation, type Message, type Source } from '@msgkit/catalog-core';
import { charsetNamed, findCharset, isPortableName, type Charset } from '@msgkit/charsets';
import { CJK_METRICS, opaqueMetrics, UNICODE_METRICS, type Metrics } from '../wrap/characters.js';
import { printCommentLines, printFlags, printReferences, shownFlags } from './comments.js';
import { asciiEscaper, PLAIN_ESCAPER, STRAY_BYTE_ESCAPER, type Escaper } from './escape.js';
import { pageWidth, type PrintOptions } from './options.js';
import { StringPrinter, type StringStyle } from './strings.js';

const MAY_NEED_ESCAPE = /[\0-\x1f"\\\udc00-\udcff]/;
/** Anything but ASCII that needs no escape. */
const NOT_PLAIN_ASCII = /[^ !#-[\]-~]/;
/** The same, allowing Latin, Greek, Cyrillic, Armenian and common punctuation, without the marks among them. */
const NOT_PLAIN =
  /[^ !#-[\]-~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u048a-\u0590\u1e00-\u1fff\u2010-\u2027]/;

/** Prints the keywords and strings that stand behind one prefix. */
class FieldPrinter {
  readonly #create: (keyword: string) => StringPrinter;
  readonly #msgid: StringPrinter;
  readonly #msgstr: StringPrinter;

  constructor(prefix: string, style: StringStyle, alignment: number) {
    this.#create = (keyword) => new StringPrinter(prefix, keyword, style, alignment);
    this.#msgid = this.#create('msgid');
    this.#msgstr = this.#create('msgstr');
  }

  printSource({ msgctxt, msgid, msgidPlural }: Source): string {
    let output = this.#msgid.print(msgid);
    if (msgctxt !== undefined) output = this.#create('msgctxt').print(msgctxt) + output;
    if (msgidPlural !== undefined) output += this.#create('msgid_plural').print(msgidPlural);
    return output;
  }

  printTranslation({ msgidPlural, msgstr }: Message): string {
    if (msgidPlural === undefined) return this.#msgstr.print(msgstr[0] ?? '');
    return (msgstr.length > 0 ? msgstr : [''])
      .map((text, form) => this.#create(`msgstr[${form}]`).print(text))
      .join('');
  }
}

/** All that is the same for entries that agree in their flags and in being obsolete. */
interface Layout {
  readonly flags: string;
  readonly fields: FieldPrinter;
  readonly previous: FieldPrinter;
  /** With `indent`, an entry that has `#|` lines aligns its own strings with theirs. */
  readonly fieldsAfterPrevious: FieldPrinter;
}

/** The printed references and source of a message, with what they were printed from. */
interface PrintedSource extends Source {
  readonly fields: FieldPrinter;
  readonly references: string;
  readonly source: string;
}

function metricsFor(declared: string | undefined, charset: Charset): Metrics {
  if (declared !== undefined && declared !== 'CHARSET' && !isPortableName(declared))
    return opaqueMetrics(charset);
  return charset.cjk ? CJK_METRICS : UNICODE_METRICS;
}

function escaperFor(declared: string | undefined, charset: Charset, options: PrintOptions): Escaper {
  if (options.escape) return asciiEscaper(charset);
  return declared !== undefined && findCharset(declared) ? STRAY_BYTE_ESCAPER : PLAIN_ESCAPER;
}

/** Prints entries, measured and escaped for the charset that their header declares. */
export class EntryPrinter {
  readonly charset: Charset;
  readonly #options: PrintOptions;
  readonly #metrics: Metrics;
  readonly #escaper: Escaper;
  readonly #liveLayouts = new Map<string, Layout>();
  readonly #obsoleteLayouts = new Map<string, Layout>();
  /** By the list of references, which all messages merged from one message of a template share. */
  #printedSources: WeakMap<object, PrintedSource> | undefined;

  constructor(declared: string | undefined, options: PrintOptions) {
    this.charset = charsetNamed(declared);
    this.#options = options;
    this.#metrics = metricsFor(declared, this.charset);
    this.#escaper = escaperFor(declared, this.charset, options);
  }

  /** From now on, keeps the text of what comes from a template, since the next catalog will have it again. */
  rememberSources(): void {
    this.#printedSources ??= new WeakMap();
  }

  /** The text of an entry, or nothing for an obsolete one that holds no translation. */
  print(message: Message): string {
    const { comments, extractedComments, references, flags, previous, obsolete } = message;
    const { lossless } = this.#options;
    if (obsolete && !lossless && !hasTranslation(message)) return '';
    const layouts = obsolete ? this.#obsoleteLayouts : this.#liveLayouts;
    const key = flags.length > 1 ? flags.join() : (flags[0] ?? '');
    let layout = layouts.get(key);
    if (!layout) layouts.set(key, (layout = this.#createLayout(message)));

    let output = comments.length > 0 ? printCommentLines('#', comments) : '';
    if (extractedComments.length > 0) output += printCommentLines('#.', extractedComments);
    const fields = previous ? layout.fieldsAfterPrevious : layout.fields;
    const known = this.#printedSources && this.#recall(this.#printedSources, message, fields);
    if (references.length > 0)
      output += known?.references ?? printReferences(references, this.#options, this.charset);
    output += printFlags(message, layout.flags, lossless);
    if (previous) output += layout.previous.printSource(previous);
    return output + (known?.source ?? fields.printSource(message)) + fields.printTranslation(message);
  }

  #recall(
    printed: WeakMap<object, PrintedSource>,
    message: Message,
    fields: FieldPrinter,
  ): PrintedSource | undefined {
    const { references, msgctxt, msgid, msgidPlural } = message;
    if (references.length === 0) return undefined;
    let known = printed.get(references);
    if (!known) {
      const text = printReferences(references, this.#options, this.charset);
      known = { msgctxt, msgid, msgidPlural, fields, references: text, source: fields.printSource(message) };
      printed.set(references, known);
    }
    const isSame = known.msgid === msgid && known.msgctxt === msgctxt && known.msgidPlural === msgidPlural;
    return isSame && known.fields === fields ? known : undefined;
  }

  #createLayout(message: Message): Layout {
    const options = this.#options;
    const wraps = options.wrap !== false && decodeFlags(message.flags).wrap !== false;
    const isUnicode = !options.escape && this.#metrics === UNICODE_METRICS;
    const style: StringStyle = {
      width: wraps ? pageWidth(options) : Infinity,
      indent: options.indent ?? false,
      format: activeFormats(message.flags)[0],
      metrics: this.#metrics,
      escaper: this.#escaper,
      special: isUnicode ? NOT_PLAIN : NOT_PLAIN_ASCII,
      unsafe: isUnicode ? MAY_NEED_ESCAPE : NOT_PLAIN_ASCII,
    };
    const [prefix, previousPrefix] = message.obsolete ? ['#~ ', '#~| '] : ['', '#| '];
    return {
      flags: shownFlags(message, options).join(', '),
      fields: new FieldPrinter(prefix, style, 0),
      previous: new FieldPrinter(previousPrefix, style, 0),
      fieldsAfterPrevious: new FieldPrinter(prefix, style, previousPrefix.length - prefix.length),
    };
  }
}
