import type { FormatName } from '@msgkit/catalog-core';
import type { Scan } from './scan.js';

/** How the bytes of a language's files become text. */
export interface Encoding {
  /** The charset that is assumed when nothing names one. */
  readonly standard: 'ASCII' | 'UTF-8';
  /** The charset that a file names for itself, given its start. */
  readonly declared?: (start: string) => string | undefined;
  /** Bytes outside the charset are an error anywhere in the file, not just in what is extracted. */
  readonly checksWholeFile?: boolean;
  /** Escapes that make no character in the file's charset are read as Latin-1. */
  readonly latin1Escapes?: boolean;
}

/** All that the extractor knows of a programming language. */
export interface Language {
  /** The keywords that count unless the user turns them off. */
  readonly keywords: readonly string[];
  readonly flags: readonly string[];
  /** The formats that GNU takes for others in a `--flag`. */
  readonly flagAliases?: Partial<Record<FormatName, FormatName>>;
  /** The kinds of format string that its messages are tried as, in GNU's order. */
  readonly formats: readonly FormatName[];
  readonly encoding: Encoding;
  scan(text: string, scan: Scan): void;
}

/** The words of a text, which keeps long lists of specs readable. */
export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** The flags that let `format` through each message argument of some keywords. */
export function passingFlags(keywords: readonly string[], format: FormatName): string[] {
  return keywords.flatMap((spec) => {
    const [name, items = '1'] = spec.split(':');
    const texts = items.split(',').filter((item) => !item.endsWith('c'));
    return texts.map((argument) => `${name}:${argument}:pass-${format}-format`);
  });
}
