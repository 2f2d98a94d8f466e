import { DEFAULT_DOMAIN, isLiveHeader, splitDomains, type Message } from '@msgkit/catalog-core';
import type { Charset } from '@msgkit/charsets';
import { sourceCharset } from '../charsets.js';
import type { JoinInput } from './options.js';

/** One domain of one input. */
export interface Part {
  readonly name: string;
  readonly domain: string;
  /** What its `#-#-#-#-#` lines say. */
  readonly label: string;
  readonly charset: Charset;
  readonly messages: readonly Message[];
}

/** GNU finds the field anywhere in the header, and keeps any blanks but the spaces before it. */
const PROJECT = /Project-Id-Version: *([^\n]*)/;

function projectOf(messages: readonly Message[]): string | undefined {
  return messages
    .filter(isLiveHeader)
    .map(({ msgstr }) => PROJECT.exec(msgstr[0] ?? '')?.[1])
    .find(Boolean);
}

function labelOf(name: string, domain: string, messages: readonly Message[]): string {
  const file = name.slice(name.lastIndexOf('/') + 1);
  const project = projectOf(messages);
  return `${file}${domain === DEFAULT_DOMAIN ? '' : `:${domain}`}${project ? ` (${project})` : ''}`;
}

/** The domains of all inputs that hold messages, in order. */
export function partsOf(inputs: readonly JoinInput[]): Part[] {
  return inputs.flatMap((input, index) => {
    const name = input.name ?? input.messages[0]?.origin?.file ?? `catalog ${index + 1}`;
    return [...splitDomains(input)]
      .filter(([, messages]) => messages.length > 0)
      .map(([domain, messages]) => ({
        name,
        domain,
        label: labelOf(name, domain, messages),
        charset: sourceCharset(messages),
        messages,
      }));
  });
}
