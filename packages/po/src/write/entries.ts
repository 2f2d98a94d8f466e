import { activeFormats, decodeFlags, type Message, type Source } from '@msgkit/catalog-core';
import { flagsLine, isShownFuzzy, keepNextLine, printCommentLines, shownFlags } from './comments.js';
import { TAB_STOP } from './kernel-layout.js';
import type { PrintOptions } from './options.js';
import type { Field, Page } from './page.js';

/** The fields that stand behind one prefix. */
interface Fields {
  readonly msgctxt: Field;
  readonly msgid: Field;
  readonly msgidPlural: Field;
  readonly msgstr: Field;
  readonly forms: Field[];
  create(keyword: string): Field;
}

/** All that is the same for entries that agree in their flags and in being obsolete. */
interface Layout {
  readonly flags: string;
  readonly fuzzyFlags: string;
  readonly fields: Fields;
  readonly previous: Fields;
  /** With `indent`, an entry that has `#|` lines aligns its own strings with theirs. */
  readonly fieldsAfterPrevious: Fields;
}

function padToTabStop(text: string, extra: number): string {
  const column = text.length + extra;
  return text.padEnd(column + TAB_STOP - (column % TAB_STOP));
}

function createLayout(message: Message, options: PrintOptions): Layout {
  const wraps = options.wrap !== false && decodeFlags(message.flags).wrap !== false;
  const [format] = activeFormats(message.flags);
  /** With `indent`, each keyword counts as `alignment` columns longer. */
  const createFields = (prefix: string, alignment: number): Fields => {
    const create = (keyword: string): Field => {
      const opening = options.indent
        ? `${padToTabStop(prefix + keyword, alignment)}"`
        : `${prefix}${keyword} "`;
      return { prefix, opening, wraps, format, translated: keyword.startsWith('msgstr') };
    };
    return {
      msgctxt: create('msgctxt'),
      msgid: create('msgid'),
      msgidPlural: create('msgid_plural'),
      msgstr: create('msgstr'),
      forms: [],
      create,
    };
  };
  const [prefix, previousPrefix] = message.obsolete ? ['#~ ', '#~| '] : ['', '#| '];
  const flags = shownFlags(message, options).join(', ');
  return {
    flags: keepNextLine(flagsLine(flags, false)),
    fuzzyFlags: keepNextLine(flagsLine(flags, true)),
    fields: createFields(prefix, 0),
    previous: createFields(previousPrefix, 0),
    fieldsAfterPrevious: createFields(prefix, previousPrefix.length - prefix.length),
  };
}

function addSource(page: Page, { msgctxt, msgid, msgidPlural }: Source, fields: Fields): void {
  if (msgctxt !== undefined) page.addString(msgctxt, fields.msgctxt);
  page.addString(msgid, fields.msgid);
  if (msgidPlural !== undefined) page.addString(msgidPlural, fields.msgidPlural);
}

function addForms(page: Page, forms: readonly string[], fields: Fields): void {
  for (let form = 0; form < Math.max(forms.length, 1); form++)
    page.addString(forms[form] ?? '', (fields.forms[form] ??= fields.create(`msgstr[${form}]`)));
}

/** Puts the parts of entries on a page, in GNU's order. */
export class EntryPrinter {
  readonly options: PrintOptions;
  private readonly liveLayouts = new Map<string, Layout>();
  private readonly obsoleteLayouts = new Map<string, Layout>();

  constructor(options: PrintOptions) {
    this.options = options;
  }

  print(message: Message, page: Page): void {
    const { comments, extractedComments, references, flags, previous } = message;
    const layouts = message.obsolete ? this.obsoleteLayouts : this.liveLayouts;
    const key = flags.length > 1 ? flags.join() : (flags[0] ?? '');
    let layout = layouts.get(key);
    if (!layout) layouts.set(key, (layout = createLayout(message, this.options)));

    const showsReferences = references.length > 0 && this.options.locations !== 'never';
    if (comments.length > 0 || extractedComments.length > 0) {
      const lines = printCommentLines('#', comments) + printCommentLines('#.', extractedComments);
      page.addText(showsReferences ? lines : keepNextLine(lines));
    }
    if (showsReferences) page.addReferences(references);
    if (message.fuzzy && isShownFuzzy(message, this.options.lossless)) page.addText(layout.fuzzyFlags);
    else if (layout.flags !== '') page.addText(layout.flags);
    if (previous) addSource(page, previous, layout.previous);
    const fields = previous ? layout.fieldsAfterPrevious : layout.fields;
    addSource(page, message, fields);
    if (message.msgidPlural === undefined) page.addString(message.msgstr[0] ?? '', fields.msgstr);
    else addForms(page, message.msgstr, fields);
  }
}
