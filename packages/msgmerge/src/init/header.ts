import { appendField, createMessage, formatDate, type Message } from '@msgkit/catalog-core';
import { parsePluralForms } from '@msgkit/plural';
import { chooseRule, type TargetLocale } from './locale.js';

/** What the headers of a new catalog are filled in from. */
export interface HeaderFacts {
  readonly locale: TargetLocale;
  /** The value of Project-Id-Version. */
  readonly project: string;
  /** The template's POT-Creation-Date. */
  readonly created: string | undefined;
  readonly translator: string | undefined;
  readonly charset: string;
  readonly date: Date;
}

export const UNKNOWN_PROJECT = 'PACKAGE VERSION';
const NOBODY = 'Automatically generated';

/** Unlike the other commands, GNU's msginit minds the letter case of a name, and all but one space before a value. */
function fieldPattern(name: string): RegExp {
  return new RegExp(`(?<=^|\\n)(${name}: ?)([^\\n]*)`);
}

export function fieldOf(header: string, name: string): string | undefined {
  return fieldPattern(name).exec(header)?.[2];
}

function withField(header: string, name: string, value: string): string {
  const pattern = fieldPattern(name);
  if (pattern.test(header)) return header.replace(pattern, (_, label: string) => label + value);
  return appendField(header, name, value);
}

function fillFields(header: string, facts: HeaderFacts): string {
  const { locale, translator } = facts;
  const fields = {
    'Project-Id-Version': facts.project,
    // A generated catalog takes the template's date, so that building it twice gives the same file.
    'PO-Revision-Date': translator === undefined ? facts.created : formatDate(facts.date),
    'Last-Translator': translator ?? NOBODY,
    'Language-Team': translator === undefined ? 'none' : locale.englishName,
    Language: locale.catalogName,
    'MIME-Version': '1.0',
    'Content-Type': `text/plain; charset=${facts.charset}`,
    'Content-Transfer-Encoding': '8bit',
    'Plural-Forms': chooseRule(locale, parsePluralForms(header) !== undefined),
  };
  return Object.entries(fields).reduce(
    (text, [name, value]) => (value === undefined ? text : withField(text, name, value)),
    header,
  );
}

/** Replaces the placeholders that xgettext leaves, even inside a word, as GNU does. */
function fillComments(
  comments: readonly string[],
  { locale, project, translator, date }: HeaderFacts,
): string[] {
  const packageName = project.replace(/ +[^ ]*$/, '');
  const values: Record<string, string> = {
    'SOME DESCRIPTIVE TITLE': `${locale.englishName} translations for ${packageName} package`,
    PACKAGE: packageName,
    'FIRST AUTHOR <EMAIL@ADDRESS>': translator ?? NOBODY,
    YEAR: String(date.getFullYear()),
  };
  const placeholders = new RegExp(Object.keys(values).join('|'), 'g');
  return comments.map((comment) => comment.replace(placeholders, (found) => values[found] ?? found));
}

/** The header of a template, made that of a translation. */
export function fillHeader(header: Message, facts: HeaderFacts): Message {
  return createMessage({
    ...header,
    msgstr: [fillFields(header.msgstr[0] ?? '', facts)],
    comments: fillComments(header.comments, facts),
    fuzzy: false,
  });
}
