import type { Catalog, Diagnostic } from '@msgkit/catalog-core';

/** A file to extract messages from. */
export interface SourceFile {
  /** The name that references give. Its extension tells the language, unless `language` does. */
  readonly name: string;
  /** Its text, or its bytes in the charset `fromCode`. */
  readonly content: string | Uint8Array;
}

export const SYNTAX_CHECKS = [
  'ellipsis-unicode',
  'space-ellipsis',
  'quote-unicode',
  'bullet-unicode',
] as const;

/** A check on the wording of messages. */
export type SyntaxCheck = (typeof SYNTAX_CHECKS)[number];

/** What goes into the header of a template. */
export interface TemplateHeader {
  readonly packageName?: string | undefined;
  /** Counts only together with `packageName`. */
  readonly packageVersion?: string | undefined;
  /** An empty one puts the template in the public domain. */
  readonly copyrightHolder?: string | undefined;
  readonly bugsAddress?: string | undefined;
  /** The value of `POT-Creation-Date`, such as `2026-03-01 12:00+0000`. The default is the present time. */
  readonly creationDate?: string | undefined;
}

/** How `extract` reads its files, what it takes from them, and what the template starts from. */
export interface ExtractOptions {
  /**
   * The language of all files: `C`, `C++`, `Python`, `JavaScript`, `JSX`, `TypeScript`, `TSX`, `EmacsLisp`, `Desktop`
   * or `PO`.
   */
  readonly language?: string | undefined;
  /** The charset of files that are given as bytes. */
  readonly fromCode?: string | undefined;
  /**
   * What to take: the strings that keywords mark (the default), `all` strings, also the text that `emacs` shows, or
   * the `docstrings` of Emacs instead.
   */
  readonly take?: 'marked' | 'all' | 'emacs' | 'docstrings' | undefined;
  /** Further functions that mark a message, such as `_`, `tr:1c,2` or `plural:1,2`. */
  readonly keywords?: readonly string[] | undefined;
  /** Set to `false` to look only for `keywords`. */
  readonly defaultKeywords?: boolean | undefined;
  /** Arguments that are format strings, such as `die:1:c-format`. */
  readonly flags?: readonly string[] | undefined;
  /** Keeps the comments before a message from this tag on. An empty tag keeps them whole. */
  readonly commentTag?: string | undefined;
  /** Also recognizes the format strings of this C++ library. */
  readonly cxxLibrary?: 'qt' | 'kde' | 'boost' | undefined;
  /** Reads the trigraphs of C. */
  readonly trigraphs?: boolean | undefined;
  /** A catalog to add the messages to. Its translations are kept. */
  readonly existing?: Catalog | undefined;
  /** Catalogs whose messages are left out. */
  readonly exclude?: readonly Catalog[] | undefined;
  /** Each message that fails one of these checks is an error. */
  readonly checks?: readonly SyntaxCheck[] | undefined;
  /** For the checks, a sentence ends only before two spaces. */
  readonly doubleSpaceEndsSentence?: boolean | undefined;
  /** Fills each msgstr with its msgid between these. */
  readonly msgstr?: { readonly prefix: string; readonly suffix: string } | undefined;
  /** What goes into the header, or `false` for none. */
  readonly header?: TemplateHeader | false | undefined;
}

/** How much `extract` read and found. */
export interface ExtractStats {
  readonly files: number;
  /** The messages of the template, without its header. */
  readonly messages: number;
}

/** The template that `extract` made, and the faults that it met. */
export interface ExtractResult {
  /** If there are errors, only what could be extracted. */
  readonly catalog: Catalog;
  readonly stats: ExtractStats;
  readonly diagnostics: readonly Diagnostic[];
}
