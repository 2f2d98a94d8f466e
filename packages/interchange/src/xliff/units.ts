import type { Message } from '@msgkit/catalog-core';
import { addDetail, printReference, type Details, type MessageBuilder } from '../common/details.js';
import { DETAILS_BY_TYPE } from '../xml/details.js';
import { childElements, textOf, type Element } from '../xml/read.js';
import { HEADER_UNIT } from './restypes.js';

const FINISHED_STATE = /^(?:translated|signed-off|final)$/;
const UNFINISHED_STATE = /^(?:new|needs-.*)$/;
const TRANSLATOR = /translator/i;
const CONTEXT_TYPE = /^x-(?:gettext|po)-msgctxt$/;

function childText(unit: Element | undefined, name: string): string {
  return textOf(unit && childElements(unit, name)[0]);
}

function isFuzzy(unit: Element): boolean {
  const [target] = childElements(unit, 'target');
  const state = target?.attributes.state ?? '';
  if (textOf(target) === '') return false;
  return UNFINISHED_STATE.test(state) || (unit.attributes.approved === 'no' && !FINISHED_STATE.test(state));
}

function readContexts(group: Element, details: Details): void {
  const texts = new Map(
    childElements(group, 'context').map((context) => [
      context.attributes['context-type'] ?? '',
      textOf(context),
    ]),
  );
  for (const [type, text] of texts) {
    const name = CONTEXT_TYPE.test(type) ? 'context' : DETAILS_BY_TYPE.get(type);
    if (name) details[name] = text;
  }
  const file = texts.get('sourcefile');
  const line = /^\s*(\d+)/.exec(texts.get('linenumber') ?? '')?.[1];
  if (file !== undefined)
    addDetail(
      details,
      'location',
      printReference({ file, line: line === undefined ? undefined : Number(line) }),
    );
}

/** The message in a <trans-unit>, or in a <group> with a unit for each plural form. */
export function toMessage(element: Element, builder: MessageBuilder): Message {
  const isPlural = element.name === 'group';
  const units = isPlural ? childElements(element, 'trans-unit') : [element];
  const details: Details = {};
  for (const holder of isPlural ? [element, ...units] : units) {
    for (const group of childElements(holder, 'context-group')) readContexts(group, details);
    for (const note of childElements(holder, 'note'))
      addDetail(
        details,
        TRANSLATOR.test(note.attributes.from ?? '') ? 'translator_comments' : 'developer_comments',
        textOf(note),
      );
  }
  if (units.some(isFuzzy)) details.fuzzy = 'True';
  if (isPlural) details.source_plural ??= childText(units.at(-1), 'source');

  const source = childText(units[0], 'source');
  const targets = units.map((unit) => childText(unit, 'target'));
  return element.attributes.restype === HEADER_UNIT
    ? builder.build('', [targets[0] || source], details, element.line)
    : builder.build(source, targets, details, element.line);
}

/** Whether an element holds an inline code that does not say what it stands for, such as `<x id="1"/>`. */
export function hasOpaqueCode({ name, attributes, children }: Element): boolean {
  if (name === 'alt-trans' || attributes['equiv-text'] !== undefined) return false;
  return (
    /^(?:g|x|bx|ex)$/.test(name) ||
    children.some((child) => typeof child !== 'string' && hasOpaqueCode(child))
  );
}
