import {
  diagnosticsOf,
  fail,
  isHeader,
  messagePlace,
  remembering,
  type Catalog,
  type Diagnostic,
} from '@msgkit/catalog-core';
import { readPo } from '@msgkit/po';
import { PendingComments } from './core/comments.js';
import { knownCharset, SourceText } from './core/decode.js';
import { indexFlags, parseFlag, type FlagRule, type FlagRules } from './core/flags.js';
import { parseKeywords, type Keywords } from './core/keywords.js';
import type { Language } from './core/language.js';
import { namesPattern } from './core/skipper.js';
import {
  createLanguage,
  extensionOf,
  languageNamed,
  languageOfFile,
  type LanguageName,
  type SourceLanguage,
} from './languages.js';
import type { ExtractOptions, ExtractResult, SourceFile } from './options.js';
import { TemplateBuilder } from './template/builder.js';

/** A language with the user's keywords and flags added to its own. */
interface Setup {
  readonly language: Language;
  readonly keywords: Keywords;
  readonly flags: FlagRules;
  readonly names: RegExp | undefined;
}

function refuseDomains({ messages }: Catalog): void {
  const stray = messages.find(({ domain }) => domain !== undefined);
  if (stray) fail('domain-directive', 'this file may not contain domain directives', messagePlace(stray));
}

class Extraction {
  readonly diagnostics: Diagnostic[] = [];
  readonly template: TemplateBuilder;
  readonly #options: ExtractOptions;
  readonly #language: LanguageName | undefined;
  readonly #fromCode: string | undefined;
  readonly #flags: readonly FlagRule[];
  readonly #comments = new PendingComments();
  readonly #setupFor = remembering((name: SourceLanguage) => this.#createSetup(name));

  constructor(options: ExtractOptions) {
    const { language, fromCode, flags = [], exclude = [], existing } = options;
    [...exclude, ...(existing ? [existing] : [])].forEach(refuseDomains);
    this.#options = options;
    this.#language = language === undefined ? undefined : languageNamed(language);
    this.#fromCode = fromCode === undefined ? undefined : knownCharset(fromCode, {}, this.diagnostics);
    this.#flags = flags.map(parseFlag);
    this.template = new TemplateBuilder(options, this.diagnostics);
  }

  /** A fault in one file is reported, and the others are still read. */
  add(file: SourceFile): void {
    try {
      const name = this.#language ?? languageOfFile(file.name) ?? this.#assumeC(file.name);
      if (name === 'PO') this.#addPo(file);
      else this.#addSource(file, this.#setupFor(name));
    } catch (error) {
      for (const fault of diagnosticsOf(error, file.name)) this.diagnostics.push(fault);
    }
  }

  #assumeC(file: string): LanguageName {
    const message = `extension '${extensionOf(file)}' is unknown; will try C`;
    this.diagnostics.push({ file, code: 'unknown-extension', severity: 'warning', message });
    return 'C';
  }

  #createSetup(name: SourceLanguage): Setup {
    const { keywords = [], defaultKeywords = true, take } = this.#options;
    const language = createLanguage(name, this.#options);
    const table = parseKeywords([...(defaultKeywords ? language.keywords : []), ...keywords]);
    const ownFlags = this.#flags.map((rule) => ({
      ...rule,
      format: language.flagAliases?.[rule.format] ?? rule.format,
    }));
    const flags = indexFlags([...language.flags.map(parseFlag), ...ownFlags], language.formats);
    return {
      language,
      keywords: table,
      flags,
      names: take === 'all' ? undefined : namesPattern(table, flags),
    };
  }

  #addPo({ name, content }: SourceFile): void {
    const { catalog, diagnostics } = readPo(content, { file: name, allowDuplicates: true });
    for (const diagnostic of diagnostics) this.diagnostics.push(diagnostic);
    refuseDomains(catalog);
    this.template.addCatalog(catalog);
  }

  #addSource(file: SourceFile, { language, keywords, flags, names }: Setup): void {
    const source = new SourceText(file, language.encoding, this.#fromCode, this.diagnostics);
    const origin = { source, formats: language.formats };
    language.scan(source.text, {
      file: file.name,
      keywords,
      flags,
      names,
      extractAll: this.#options.take === 'all',
      comments: this.#comments,
      found: (occurrence) => {
        this.template.addOccurrence(occurrence, origin);
        this.#comments.clear();
      },
      warn: (warning) => this.diagnostics.push({ ...warning, severity: 'warning' }),
    });
  }
}

/**
 * Makes a template from source files, as `xgettext` does. Faults in the files come back as diagnostics.
 * Throws a `CatalogError` for options that cannot be followed, such as an unknown language.
 */
export function extract(files: Iterable<SourceFile>, options: ExtractOptions = {}): ExtractResult {
  const extraction = new Extraction(options);
  let count = 0;
  for (const file of files) {
    extraction.add(file);
    count++;
  }
  const catalog = extraction.template.finish();
  const messages = catalog.messages.filter((message) => !isHeader(message) && !message.obsolete).length;
  return { catalog, stats: { files: count, messages }, diagnostics: extraction.diagnostics };
}
