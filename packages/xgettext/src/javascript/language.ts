import { PendingComments } from '../core/comments.js';
import { hasDottedKeywords } from '../core/keywords.js';
import { passingFlags, words, type Language } from '../core/language.js';
import { withLineFeeds } from '../core/lines.js';
import type { Scan } from '../core/scan.js';
import { JavaScriptScanner } from './scanner.js';
import { maskJsxText, parseFile, type Dialect } from './syntax-tree.js';
import { TreeWalker } from './walker.js';

const KEYWORDS = '_ gettext dgettext:2 dcgettext:2 ngettext:1,2 dngettext:2,3 pgettext:1c,2 dpgettext:2c,3';
/** Our runtime has these too. In plain JavaScript they would change GNU's output, and so they must be asked for. */
const FURTHER_KEYWORDS = 'npgettext:1c,2,3 dnpgettext:2c,3,4';

function hasJsx(text: string, scan: Scan): boolean {
  if (!text.includes('</')) return false;
  const trial = {
    ...scan,
    extractAll: false,
    comments: new PendingComments(),
    found(): void {},
    warn(): void {},
  };
  return new JavaScriptScanner(text, trial, 'salvage').run().sawEndTag;
}

/** GNU's way, but for the text of JSX elements: there an apostrophe or a URL would hide the calls that follow it. */
function scanJavaScript(text: string, scan: Scan): void {
  const parsed = hasJsx(text, scan) ? parseFile(text, 'JSX') : undefined;
  new JavaScriptScanner(parsed && 'file' in parsed ? maskJsxText(text, parsed.file) : text, scan).run();
}

function scanWithParser(source: string, scan: Scan, dialect: Dialect): void {
  // Parsing is most of the work, and many files have no use for it. A keyword with dots can be spelled in several ways.
  if (scan.names && !hasDottedKeywords(scan.keywords) && source.search(scan.names) < 0) return;
  const text = withLineFeeds(source);
  const parsed = parseFile(text, dialect);
  if ('file' in parsed) return new TreeWalker(text, parsed.file, scan).run();
  const { message, line } = parsed.fault;
  const outcome = 'messages were sought without the parser, and some may be missing';
  scan.warn({ file: scan.file, line, code: 'syntax-error', message: `${message}; ${outcome}` });
  new JavaScriptScanner(text, scan, 'salvage').run();
}

export function javaScriptLanguage(dialect?: Dialect): Language {
  const keywords = words(dialect ? `${KEYWORDS} ${FURTHER_KEYWORDS}` : KEYWORDS);
  return {
    keywords,
    flags: passingFlags(keywords, 'javascript'),
    formats: ['javascript'],
    encoding: dialect ? { standard: 'UTF-8' } : { standard: 'ASCII', checksWholeFile: true },
    scan: dialect ? (text, scan): void => scanWithParser(text, scan, dialect) : scanJavaScript,
  };
}
