import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { fail, isObject, type Place } from '@msgkit/catalog-core';
import { decodeMarked, findRawByte, UTF8 } from '@msgkit/charsets';
import { describeError, nearestName, readInput, UsageError } from '@msgkit/command';
import { checkRules } from '../dialects/check-rules.js';
import { DIALECT_NAMES, findDialectName, type DialectName } from '../dialects/names.js';
import type { DialectRules } from '../dialects/rules.js';

function looksLikePath(name: string): boolean {
  return /[\\/]|\.json$/i.test(name);
}

function placeOf(text: string, offset: number, file: string): Place {
  const lines = text.slice(0, offset).split('\n');
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

function readJson(file: string): unknown {
  const { bytes } = readInput(file);
  const text = decodeMarked(bytes) ?? UTF8.decode(bytes);
  const damage = findRawByte(text);
  if (damage >= 0) fail('invalid-rules', 'the rules are not valid UTF-8', placeOf(text, damage, file));
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = describeError(error).replaceAll(/\s+/g, ' ');
    const offset = /at position (\d+)/.exec(cause)?.[1];
    const place = offset === undefined ? { file } : placeOf(text, Number(offset), file);
    return fail('invalid-rules', `the rules are not valid JSON: ${cause}`, place);
  }
}

/** What `"extends"` names. A path is relative to the file that has it, and any other name is left for `checkRules`. */
function readBase(name: string, file: string, extenders: readonly string[]): string | DialectRules {
  if (!looksLikePath(name)) return findDialectName(name) ?? name;
  const path = isAbsolute(name) ? name : join(dirname(file), name);
  if (!existsSync(path)) fail('invalid-rules', `"extends" names ${path}, which does not exist`, { file });
  const chain = [...extenders, file];
  if (chain.some((other) => realpathSync(other) === realpathSync(path)))
    fail('invalid-rules', `"extends" goes round in a circle: ${[...chain, path].join(', ')}`, { file });
  return readRules(path, chain);
}

function readRules(file: string, extenders: readonly string[]): DialectRules {
  const json = readJson(file);
  const rules =
    isObject(json) && typeof json.extends === 'string'
      ? { ...json, extends: readBase(json.extends, file, extenders) }
      : json;
  checkRules(rules, file);
  return rules;
}

/** What the value of `--dialect` stands for: a built-in dialect, or the checked rules in a file. */
export function loadDialect(name: string): DialectName | DialectRules {
  const builtIn = findDialectName(name);
  if (builtIn) return builtIn;
  if (looksLikePath(name) || existsSync(name)) return readRules(name, []);
  const nearest = nearestName(
    name,
    DIALECT_NAMES.map((known) => known.toLowerCase()),
  );
  const guess = nearest === undefined ? '' : ` (did you mean '${findDialectName(nearest)}'?)`;
  throw new UsageError(
    `unknown dialect '${name}'${guess}; choose from ${DIALECT_NAMES.join(', ')}, or name a rules file`,
  );
}
