import { fail, type Message } from '@msgkit/catalog-core';
import { Problems, type ReadResult } from '@msgkit/po';
import { MessageBuilder } from '../common/details.js';
import { bestFit, failWithoutLanguage, fitFor, soleLanguage, UNDETERMINED } from '../common/languages.js';
import type { ReadOptions } from '../common/options.js';
import { finishPairs } from '../common/pairs.js';
import { readXml, type Element } from '../xml/read.js';
import { HEADER_UNIT, PLURAL_GROUP } from './restypes.js';
import { hasOpaqueCode, toMessage } from './units.js';

/** One <file> element. */
interface Part {
  readonly language: string;
  header?: Message;
  readonly messages: Message[];
  /** The lines of the units that lose an inline code. */
  readonly lossyLines: number[];
}

function checkRoot({ name, attributes: { version = '1.2' }, line }: Element, file: string | undefined): void {
  if (name !== 'xliff')
    fail('invalid-xliff', `this is not an XLIFF file: it starts with <${name}>`, { file, line });
  if (!version.startsWith('1.'))
    fail('invalid-xliff', `this is XLIFF ${version}, and only 1.0 to 1.2 can be read`, {
      file,
      line,
      fix: 'export it as XLIFF 1.2',
    });
}

function readParts(bytes: Uint8Array, options: ReadOptions): Part[] {
  const { file } = options;
  const builder = new MessageBuilder(file);
  const parts: Part[] = [];
  readXml(bytes, options, {
    open(element, depth) {
      const { name, attributes } = element;
      if (depth === 0) checkRoot(element, file);
      if (name === 'file')
        parts.push({ language: attributes['target-language'] || UNDETERMINED, messages: [], lossyLines: [] });
      return name === 'trans-unit' || (name === 'group' && attributes.restype === PLURAL_GROUP);
    },
    gathered(element) {
      const part =
        parts.at(-1) ??
        fail('invalid-xliff', `this <${element.name}> is in no <file>`, { file, line: element.line });
      const message = toMessage(element, builder);
      if (element.attributes.restype === HEADER_UNIT && part.messages.length === 0 && !part.header)
        part.header = message;
      else part.messages.push(message);
      if (hasOpaqueCode(element)) part.lossyLines.push(element.line);
    },
  });
  return parts;
}

function chooseParts(
  parts: readonly Part[],
  { locale, file }: ReadOptions,
): { chosen: readonly Part[]; language: string | undefined } {
  const languages = parts.map(({ language }) => language).filter((language) => language !== UNDETERMINED);
  if (locale === undefined || parts.length === 0)
    return { chosen: parts, language: soleLanguage(languages, file) };
  const fit = fitFor(locale);
  const best = bestFit(parts, fit) ?? failWithoutLanguage(locale, languages, file);
  return { chosen: parts.filter(({ language }) => fit(language) === fit(best.language)), language: locale };
}

/** Reads XLIFF 1.0 to 1.2. */
export function readXliff(bytes: Uint8Array, options: ReadOptions): ReadResult {
  const problems = new Problems(options.file);
  const { chosen, language } = chooseParts(readParts(bytes, options), options);
  const lossyLines = chosen.flatMap((part) => part.lossyLines);
  if (lossyLines.length > 0) {
    const others = lossyLines.length > 1 ? ` and ${lossyLines.length - 1} more` : '';
    const message = `left out the inline codes of this unit${others}, since the file does not say what they stand for`;
    problems.warn({ line: lossyLines[0] }, { code: 'left-out', message });
  }
  const header = chosen.find((part) => part.header)?.header;
  return finishPairs(
    { header, pairs: chosen.flatMap(({ messages }) => messages), language },
    options,
    problems,
  );
}
