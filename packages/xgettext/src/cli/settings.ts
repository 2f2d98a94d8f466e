import { formatDate } from '@msgkit/catalog-core';
import { UsageError } from '@msgkit/command';
import { SYNTAX_CHECKS, type ExtractOptions, type SyntaxCheck, type TemplateHeader } from '../options.js';
import { SENTENCE_ENDS, type ExtractArguments } from './options.js';

/** Year 10000 would not fit the header's format. */
const LAST_EPOCH = 253_402_300_799;

/** For a reproducible build the date is in UTC, so that it does not depend on the machine either. */
function creationDate(epoch = process.env.SOURCE_DATE_EPOCH): string {
  if (!epoch) return formatDate(new Date());
  if (!/^\d+$/.test(epoch) || Number(epoch) > LAST_EPOCH)
    throw new UsageError(`SOURCE_DATE_EPOCH must be a number of seconds since 1970, not '${epoch}'`);
  return formatDate(new Date(Number(epoch) * 1000), 0);
}

function headerOf(args: ExtractArguments): TemplateHeader {
  const holder = args.lastOf('copyright-holder', 'foreign-user');
  return {
    packageName: args.value('package-name'),
    packageVersion: args.value('package-version'),
    copyrightHolder: holder && (holder.value ?? ''),
    bugsAddress: args.value('msgid-bugs-address'),
    creationDate: creationDate(),
  };
}

function checkNamed(name: string): SyntaxCheck {
  const check = SYNTAX_CHECKS.find((known) => known === name);
  if (!check) throw new UsageError(`syntax check '${name}' unknown; choose from ${SYNTAX_CHECKS.join(', ')}`);
  return check;
}

function keywordsOf(args: ExtractArguments): Pick<ExtractOptions, 'keywords' | 'defaultKeywords'> {
  const keywords = args.values('keyword').filter((spec) => spec !== '');
  const defaultKeywords = keywords.length === args.count('keyword');
  if (!defaultKeywords && keywords.length === 0 && !args.has('extract-all') && !args.has('docstrings'))
    throw new UsageError('xgettext cannot work without keywords to look for');
  return { keywords, defaultKeywords };
}

/** What the command line asks of the extraction, but for the catalogs that it names. */
export function settingsOf(args: ExtractArguments): ExtractOptions {
  const xmlOption = args.lastOf('its', 'itstool');
  if (xmlOption) throw new UsageError(`--${xmlOption.name} is for XML input, which is not supported`);
  args.refuseTogether('qt', 'kde', 'boost');
  args.refuseTogether('extract-all', 'emacs', 'docstrings');
  const language = args.lastOf('language', 'c++');
  const comments = args.lastOf('add-comments');
  const fillsMsgstr = args.has('msgstr-prefix') || args.has('msgstr-suffix');
  return {
    ...keywordsOf(args),
    language: language && (language.value ?? 'C++'),
    fromCode: args.value('from-code'),
    take: args.has('extract-all') ? 'all' : args.lastOf('emacs', 'docstrings')?.name,
    flags: args.values('flag'),
    commentTag: comments && (comments.value ?? '').trimStart(),
    cxxLibrary: args.lastOf('qt', 'kde', 'boost')?.name,
    trigraphs: args.has('trigraphs'),
    checks: args.values('check').map(checkNamed),
    doubleSpaceEndsSentence: args.choice('sentence-end', SENTENCE_ENDS) === 'double-space',
    msgstr: fillsMsgstr
      ? { prefix: args.value('msgstr-prefix') ?? '', suffix: args.value('msgstr-suffix') ?? '' }
      : undefined,
    header: args.has('omit-header') ? false : headerOf(args),
  };
}
