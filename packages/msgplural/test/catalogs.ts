import { poHeader } from '#testing';

export const RUSSIAN = 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2';
export const POLISH = 'n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2';
export const PLACEHOLDER = 'nplurals=INTEGER; plural=EXPRESSION;';

export const rule = (nplurals, expression) => `nplurals=${nplurals}; plural=${expression};`;

/** `count` translated forms, each of which shows the number. */
export const forms = (count) => Array.from({ length: count }, (_, form) => `%d form ${form}`);

/** A PO file with a plural entry for each list of forms. */
export function poFile(language, pluralForms, ...entries) {
  const fields = [
    `Language: ${language}`,
    ...(pluralForms === undefined ? [] : [`Plural-Forms: ${pluralForms}`]),
  ];
  const print = (texts, index) =>
    `msgid "file ${index}"\nmsgid_plural "%d files"\n${texts.map((text, form) => `msgstr[${form}] "${text}"\n`).join('')}`;
  return poHeader(...fields) + entries.map(print).join('\n');
}
