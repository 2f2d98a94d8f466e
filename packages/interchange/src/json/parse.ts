import { fail, isObject } from '@msgkit/catalog-core';
import { lineAt } from '../common/decode.js';

function syntaxErrorIn(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

/** V8 gives no position for an unexpected token, but the shortest start of the text that has one ends there. */
function findUnexpectedToken(text: string): number {
  let low = 0;
  let high = text.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (syntaxErrorIn(text.slice(0, middle + 1))?.startsWith('Unexpected token')) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function parseJson(text: string, file: string | undefined): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const position = /at position (\d+)/.exec(error.message)?.[1];
    const line = lineAt(text, position === undefined ? findUnexpectedToken(text) : Number(position));
    const cause = error.message.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, '');
    return fail('invalid-json', `invalid JSON: ${cause}`, { file, line });
  }
}

/** An object without its nulls, which many programs write for a field that is absent. */
export function withoutNulls(value: unknown): unknown {
  return isObject(value)
    ? Object.fromEntries(Object.entries(value).filter(([, field]) => field !== null))
    : value;
}

export function isString(value: unknown): value is string {
  return typeof value === 'string';
}

export function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(isString);
}
