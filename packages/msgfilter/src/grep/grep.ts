import { DEFAULT_DOMAIN, type Catalog, type Message } from '@msgkit/catalog-core';
import { selectMessages, type SelectionResult } from '../select.js';
import { compileGlob } from './glob.js';
import { compilePatterns, type FieldPatterns } from './patterns.js';

/** What selects a message. It is enough for one of these to match. */
export interface GrepOptions {
  readonly msgctxt?: FieldPatterns | undefined;
  /** Also searches the msgid_plural. */
  readonly msgid?: FieldPatterns | undefined;
  /** Searches every plural form. */
  readonly msgstr?: FieldPatterns | undefined;
  readonly comments?: FieldPatterns | undefined;
  readonly extractedComments?: FieldPatterns | undefined;
  /** File names or shell wildcards, to match against the references. */
  readonly locations?: readonly string[] | undefined;
  /** Domains to keep whole. */
  readonly domains?: readonly string[] | undefined;
  /** Keeps the messages that do not match. As in GNU, those of `domains` are still kept. */
  readonly invert?: boolean | undefined;
}

export type GrepField = keyof typeof FIELD_TEXTS;

/** Each comment is a line, so an empty one counts, unlike an empty string. */
const asLines = (comments: readonly string[]): string[] => comments.map((comment) => `${comment}\n`);

const FIELD_TEXTS = {
  msgctxt: ({ msgctxt = '' }) => [msgctxt],
  msgid: ({ msgid, msgidPlural = '' }) => [msgid, msgidPlural],
  msgstr: ({ msgstr }) => msgstr,
  comments: ({ comments }) => asLines(comments),
  extractedComments: ({ extractedComments }) => asLines(extractedComments),
} satisfies Record<string, (message: Message) => readonly string[]>;

type MessageTest = (message: Message) => boolean;

function fieldTests(options: GrepOptions): MessageTest[] {
  return (Object.keys(FIELD_TEXTS) as GrepField[]).flatMap((field) => {
    const patterns = options[field];
    if (!patterns) return [];
    const matches = compilePatterns(patterns);
    return [(message: Message): boolean => FIELD_TEXTS[field](message).some(matches)];
  });
}

function locationTest(glob: string): MessageTest {
  const matches = compileGlob(glob);
  return ({ references }) => references.some(({ file }) => matches(file));
}

/**
 * The header and the messages that match, as GNU's `msggrep` finds them.
 * Throws a `CatalogError` that names a pattern which is not valid.
 */
export function grepCatalog(catalog: Catalog, options: GrepOptions): SelectionResult {
  const { locations = [], domains = [], invert = false } = options;
  const tests = [...locations.map(locationTest), ...fieldTests(options)];
  return selectMessages(
    catalog,
    (message) =>
      domains.includes(message.domain ?? DEFAULT_DOMAIN) || tests.some((test) => test(message)) !== invert,
  );
}
