import {
  DEFAULT_DOMAIN,
  describeMessage,
  fail,
  hasTranslation,
  messagePlace,
  type Message,
} from '@msgkit/catalog-core';
import { findUnencodable } from '@msgkit/charsets';
import type { FileDomain } from '../charset.js';
import type { EntryPrinter } from './entries.js';
import { PLAIN_ESCAPER } from './escape.js';
import { kernelPage } from './kernel-page.js';
import { pageStyle, type Page, type PageStyle } from './page.js';
import { PlainPage } from './plain-page.js';

/** The plain page is through fewer messages before the kernel has started. */
const MIN_KERNEL_MESSAGES = 24;

/** Prints the entries of one domain page by page, in its charset. */
export class DomainPrinter {
  private readonly domain: string;
  private readonly startsFile: boolean;
  /** The obsolete ones come last. */
  private readonly messages: readonly Message[];
  private readonly style: PageStyle;
  private readonly entries: EntryPrinter;

  constructor({ name, messages, declared }: FileDomain, startsFile: boolean, entries: EntryPrinter) {
    this.domain = name;
    this.startsFile = startsFile;
    const obsolete = messages.filter((message) => message.obsolete);
    this.messages =
      obsolete.length > 0 ? messages.filter((message) => !message.obsolete).concat(obsolete) : messages;
    this.style = pageStyle(declared, entries.options);
    this.entries = entries;
  }

  /** Hands over each page, with the number of messages on it. */
  print(onPage: (bytes: Uint8Array, count: number) => void): void {
    const plain = new PlainPage(this.style);
    const quick = this.messages.length >= MIN_KERNEL_MESSAGES ? kernelPage(this.style) : undefined;
    for (let start = 0, end = 0; start < this.messages.length; start = end) {
      const attempt = (page: Page): Uint8Array | undefined => {
        end = this.fill(page, start);
        return page.take();
      };
      const bytes = (quick && attempt(quick)) ?? attempt(plain) ?? this.failToEncode(start, end);
      onPage(bytes, end - start);
    }
  }

  /** Adds the entries from `start` on until the page is full, and returns the index of the next. */
  private fill(page: Page, start: number): number {
    const { messages } = this;
    const { strict } = this.style.options;
    const separator = strict ? '#\n' : '\n';
    const isNamed = this.domain !== DEFAULT_DOMAIN;
    if (start === 0 && isNamed)
      page.addText(`${this.startsFile ? '' : separator}domain "${PLAIN_ESCAPER(this.domain)}"\n`);

    let index = start;
    for (; index < messages.length && !page.isFull; index++) {
      const message = messages[index]!;
      // An entry that is dropped still counts, so GNU can start a file with an empty line.
      if (message.obsolete && this.isDropped(message)) continue;
      // An empty first comment looks like the strict style's separator, and GNU lets it serve as one.
      const hasOwnSeparator = strict && !message.obsolete && message.comments[0] === '';
      if ((index > 0 || isNamed || !this.startsFile) && !hasOwnSeparator) page.addText(separator);
      this.entries.print(message, page);
    }
    return index;
  }

  private isDropped(obsolete: Message): boolean {
    return !this.style.options.lossless && !hasTranslation(obsolete);
  }

  private failToEncode(start: number, end: number): never {
    const { charset } = this.style;
    const details = { fix: 'declare charset=UTF-8 in the header' };
    for (const message of this.messages.slice(start, end)) {
      if (message.obsolete && this.isDropped(message)) continue;
      const page = new PlainPage(this.style);
      this.entries.print(message, page);
      const character = findUnencodable(charset, page.text);
      if (character === undefined) continue;
      const cause = `${describeMessage(message)} holds "${character}", which ${charset.name} lacks`;
      fail('unencodable-character', cause, { ...messagePlace(message), ...details });
    }
    fail('unencodable-character', `the name of a domain cannot be written in ${charset.name}`, details);
  }
}
