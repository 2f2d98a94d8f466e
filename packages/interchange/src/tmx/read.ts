import { fail, type Message } from '@msgkit/catalog-core';
import { Problems, type ReadResult } from '@msgkit/po';
import { addDetail, MessageBuilder } from '../common/details.js';
import type { ReadOptions } from '../common/options.js';
import { finishPairs } from '../common/pairs.js';
import { parseTmx } from './parse.js';
import { chooseSides, type Sides } from './sides.js';

interface Plural {
  /** Its place among the messages. */
  readonly index: number;
  readonly forms: string[];
}

/** Joins the units of each plural message, in whatever order a translation tool has left them. */
function toMessages(sides: readonly Sides[], builder: MessageBuilder, file: string | undefined): Message[] {
  const messages: Message[] = [];
  const plurals = new Map<string, Plural>();
  for (const { unit, source, target } of sides) {
    const { details, line, pluralForm, singular: msgid = source.text } = unit;
    for (const note of source.notes ?? []) addDetail(details, 'developer_comments', note);
    for (const note of target?.notes ?? []) addDetail(details, 'translator_comments', note);
    const translation = target?.text ?? '';
    if (pluralForm === undefined || details.source_plural === undefined) {
      messages.push(builder.build(msgid, [translation], details, line));
      continue;
    }
    if (!/^\d\d?$/.test(pluralForm))
      fail('invalid-tmx', `"${pluralForm}" is not the number of a plural form`, { file, line });
    const form = Number(pluralForm);
    const key = JSON.stringify([details.domain, details.context, msgid, details.obsolete]);
    const known = plurals.get(key);
    const plural = known && !known.forms[form] ? known : { index: messages.length, forms: [] };
    plurals.set(key, plural);
    while (plural.forms.length < form) plural.forms.push('');
    plural.forms[form] = translation;
    if (form === 0 || plural !== known)
      messages[plural.index] = builder.build(msgid, plural.forms, details, line);
  }
  return messages;
}

/** Reads TMX 1.1 to 1.4b. */
export function readTmx(bytes: Uint8Array, options: ReadOptions): ReadResult {
  const problems = new Problems(options.file);
  const builder = new MessageBuilder(options.file);
  const { header, units } = parseTmx(bytes, options);
  const { sides, language } = chooseSides(units, options);
  if (sides.length < units.length) {
    const message = `left out ${units.length - sides.length} of ${units.length} units, which lack the source language or ${language ?? 'a translation'}`;
    problems.warn({}, { code: 'left-out', message });
  }
  const pairs = toMessages(sides, builder, options.file);
  const entry =
    header?.headerText === undefined
      ? undefined
      : builder.build('', [header.headerText], header.details, header.line);
  return finishPairs({ header: entry, pairs, language }, options, problems);
}
