import { fieldLines, joinFieldLines } from '@msgkit/catalog-core';
import { languageCodeOf } from '../language-names.js';

/** The fields that GNU knows, in the order in which it writes them. The others follow as they were. */
// prettier-ignore
const KNOWN_FIELDS = [
  'Project-Id-Version', 'Report-Msgid-Bugs-To', 'POT-Creation-Date', 'PO-Revision-Date', 'Last-Translator',
  'Language-Team', 'Language', 'MIME-Version', 'Content-Type', 'Content-Transfer-Encoding',
];

const TEMPLATE_FIELDS = ['Report-Msgid-Bugs-To', 'POT-Creation-Date'];

/** The language that a Language-Team value names before its address, as in `German <de@example.org>`. */
function languageOfTeam(team: string): string {
  const words = team.replace(/^[ \t]+/, '');
  const lastSpace = Math.max(words.lastIndexOf(' '), words.lastIndexOf('\t'));
  if (lastSpace < 0 || !/^<|[@/]/.test(words.slice(lastSpace + 1))) return '';
  return languageCodeOf(words.slice(0, lastSpace).trimEnd()) ?? '';
}

/** The text of the merged header: the old one in GNU's order, with the fields that belong to the template. */
export function mergeHeader(old: string, template: string, language: string | undefined): string {
  // Values keep whatever space follows the colon.
  const values = new Map<string, string>();
  const others: string[] = [];
  for (const line of fieldLines(old)) {
    const key = line.slice(0, line.indexOf(':') + 1).toLowerCase();
    const name = KNOWN_FIELDS.find((field) => `${field.toLowerCase()}:` === key);
    if (name) values.set(name, line.slice(key.length));
    else others.push(line);
  }

  for (const name of TEMPLATE_FIELDS) {
    // GNU looks for these anywhere in the template's header, not just at the start of a line.
    const value = new RegExp(`${name}:([^\\n]*)`).exec(template)?.[1];
    if (value !== undefined) values.set(name, value);
  }

  const team = values.get('Language-Team');
  if (language !== undefined) values.set('Language', ` ${language}`);
  else if (team !== undefined && !values.has('Language')) values.set('Language', ` ${languageOfTeam(team)}`);

  const known = KNOWN_FIELDS.filter((name) => values.has(name)).map((name) => `${name}:${values.get(name)}`);
  return joinFieldLines([...known, ...others]);
}
