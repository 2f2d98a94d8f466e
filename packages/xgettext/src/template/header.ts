import {
  createMessage,
  formatDate,
  isAscii,
  isHeader,
  withCharset,
  writeField,
  type Message,
} from '@msgkit/catalog-core';
import type { ExtractOptions, TemplateHeader } from '../options.js';

/** The header of a new template. Tools look for these very placeholders to tell what is not filled in yet. */
export function createHeader(header: TemplateHeader): Message {
  const { packageName, packageVersion, copyrightHolder = "THE PACKAGE'S COPYRIGHT HOLDER" } = header;
  const rights =
    copyrightHolder === ''
      ? ['This file is put in the public domain.']
      : [
          `Copyright (C) YEAR ${copyrightHolder}`,
          `This file is distributed under the same license as the ${packageName ?? 'PACKAGE'} package.`,
        ];
  const version = packageVersion === undefined ? '' : ` ${packageVersion}`;
  const fields = [
    `Project-Id-Version: ${packageName === undefined ? 'PACKAGE VERSION' : packageName + version}`,
    `Report-Msgid-Bugs-To: ${header.bugsAddress ?? ''}`,
    `POT-Creation-Date: ${header.creationDate ?? formatDate(new Date())}`,
    'PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE',
    'Last-Translator: FULL NAME <EMAIL@ADDRESS>',
    'Language-Team: LANGUAGE <LL@li.org>',
    'Language: ',
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=CHARSET',
    'Content-Transfer-Encoding: 8bit',
  ];
  return createMessage({
    msgid: '',
    msgstr: [`${fields.join('\n')}\n`],
    comments: [['SOME DESCRIPTIVE TITLE.', ...rights, 'FIRST AUTHOR <EMAIL@ADDRESS>, YEAR.', ''].join('\n')],
    fuzzy: true,
  });
}

function withPluralForms(header: Message): Message {
  const [text = '', ...rest] = header.msgstr;
  return {
    ...header,
    msgstr: [writeField(text, 'Plural-Forms', 'nplurals=INTEGER; plural=EXPRESSION;'), ...rest],
  };
}

/** Adds to the header what depends on the messages. `declared` is the charset of the PO inputs, if they name one. */
export function completeHeader(
  messages: readonly Message[],
  { header, existing }: ExtractOptions,
  declared: string | undefined,
): readonly Message[] {
  // Without a header of ours, that of a PO input stays as it is, but for one that is joined.
  if (header === false && !existing) return messages;
  const charset = isAscii(messages) ? declared : 'UTF-8';
  const labelled = charset === undefined ? messages : withCharset(messages, charset);
  if (header === false || messages.every(({ msgidPlural }) => msgidPlural === undefined)) return labelled;
  return labelled.map((message) => (isHeader(message) ? withPluralForms(message) : message));
}
