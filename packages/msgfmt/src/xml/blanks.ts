import type { Element } from '@xmldom/xmldom';
import { inherited, isText, XML_NAMESPACE } from './nodes.js';

const BLANK = /^[ \t\n]*$/;
/** Text that shows GNU's parser that blanks matter from here to the end of its element. */
const TELLING_TEXT = /^[ \t\n]|[^\0-\x7f]/;

/** Tells indentation from blanks that belong to the text, by the guesses of GNU's parser. They shape both msgids and output. */
export class BlankFilter {
  /** Whether an element holds text, for those that the DTD declares. */
  declared: ReadonlyMap<string, boolean> = new Map();
  readonly #mixed = new Set<Element>();

  /** Whether to keep the next text of an element. It `isLast` if the element's end tag follows. */
  keeps(text: string, element: Element, isLast: boolean): boolean {
    if (BLANK.test(text) && !this.#blanksMatter(element, isLast)) return false;
    if (TELLING_TEXT.test(text)) this.#mixed.add(element);
    return true;
  }

  #blanksMatter(element: Element, isLast: boolean): boolean {
    const space = inherited(element, (holder) => holder.getAttributeNS(XML_NAMESPACE, 'space') ?? undefined);
    if (space === 'preserve' || (space !== 'default' && this.#mixed.has(element))) return true;
    return this.declared.get(element.tagName) ?? (element.firstChild ? isText(element.firstChild) : isLast);
  }
}
