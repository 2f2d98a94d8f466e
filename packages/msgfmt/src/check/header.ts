import { readCharset, type Diagnostic, type Message } from '@msgkit/catalog-core';
import { outgrowsAscii } from '../charset.js';
import { errorIn, warningIn } from './findings.js';

/** The fields that GNU asks for, each with the placeholder that it knows from templates. */
const FIELDS: readonly (readonly [name: string, placeholder?: RegExp])[] = [
  ['Project-Id-Version', /^PACKAGE VERSION$/],
  ['PO-Revision-Date', /^YEAR-MO-DA HO:MI\+ZONE$/],
  ['Last-Translator', /^FULL NAME <EMAIL@ADDRESS>$/],
  ['Language-Team', /^LANGUAGE <LL@li\.org>$/],
  ['MIME-Version'],
  ['Content-Type', /^text\/plain; charset=CHARSET$/],
  ['Content-Transfer-Encoding', /^ENCODING$/],
  ['Language', /^$/],
];

/** Our reader takes names in any letter case, but other programs do not, so here they must be exact. */
function checkFields(header: Message): Diagnostic[] {
  const lines = (header.msgstr[0] ?? '').split('\n');
  return FIELDS.flatMap(([name, placeholder]) => {
    const line = lines.find((candidate) => candidate.startsWith(`${name}:`));
    if (line === undefined)
      return [warningIn(header, 'header-field-missing', `header field '${name}' missing in header`)];
    if (!placeholder?.test(line.slice(name.length + 1).replace(/^ /, ''))) return [];
    const fault = `header field '${name}' still has the initial default value`;
    return [warningIn(header, 'header-field-default', fault)];
  });
}

function checkCharset(header: Message, messages: readonly Message[]): Diagnostic[] {
  const text = header.msgstr[0] ?? '';
  if (outgrowsAscii(messages)) {
    const fault = `the header says charset=${readCharset(text)}, but the text is not ASCII`;
    return [errorIn(header, 'charset-too-narrow', fault, 'write charset=UTF-8')];
  }
  if (readCharset(text) === undefined || text.includes('charset=')) return [];
  return [
    warningIn(
      header,
      'charset-not-found',
      'programs find the charset only after "charset=" in small letters',
    ),
  ];
}

/** Checks the header of a domain, given all the domain's messages. The plural rule is checked apart. */
export function checkHeader(header: Message, messages: readonly Message[]): Diagnostic[] {
  return [...checkFields(header), ...checkCharset(header, messages)];
}
