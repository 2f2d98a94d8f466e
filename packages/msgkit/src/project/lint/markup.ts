import { describeMessage, translationPlace, type Diagnostic, type Message } from '@msgkit/catalog-core';

/** Numbers name the tags of Lingui and react-i18next. */
const TAG = /<(\/?)([A-Za-z\d][\w:.-]*)(?:\s[^<>]*?)?(\/?)>/g;

interface Tag {
  readonly name: string;
  readonly closes: boolean;
}

function tagsOf(text: string): Tag[] {
  return [...text.matchAll(TAG)]
    .filter(([, , , selfClosing]) => !selfClosing)
    .map(([, slash, name = '']) => ({ name: name.toLowerCase(), closes: slash === '/' }));
}

/** What keeps tags from nesting properly, if anything. */
function findImbalance(tags: readonly Tag[]): string | undefined {
  const open: string[] = [];
  for (const { name, closes } of tags) {
    if (!closes) open.push(name);
    else if (!open.includes(name)) return `</${name}> closes nothing`;
    else if (open.at(-1) !== name) return `<${open.at(-1)}> is not closed before </${name}>`;
    else open.pop();
  }
  return open.length > 0 ? `<${open.at(-1)}> is never closed` : undefined;
}

/** Whether each form has the very tags of its source, in their order. Most do, and then need no parsing. */
function repeatsTags({ msgid, msgstr }: Message): boolean {
  const tags = msgid.match(TAG)?.join('');
  return msgstr.every((text) => text.match(TAG)?.join('') === tags);
}

/**
 * Compares the tags of a translation with those of its source. Only an element that the source both opens and closes
 * counts as markup, which leaves out the `<file>` of usage lines, `<br>`, and pieces of a longer page.
 */
export function checkMarkup(message: Message): Diagnostic | undefined {
  const { msgid, msgidPlural = msgid, msgstr } = message;
  if (!msgid.includes('</') || repeatsTags(message)) return undefined;
  const sources = [tagsOf(msgid), tagsOf(msgidPlural)];
  const closed = new Set(sources.flat().flatMap(({ name, closes }) => (closes ? name : [])));
  const elements = (tags: readonly Tag[]): Tag[] => tags.filter(({ name }) => closed.has(name));
  if (sources.some((tags) => findImbalance(elements(tags)))) return undefined;

  const forms = msgstr.filter(Boolean).map((text) => elements(tagsOf(text)));
  const place = translationPlace(message);
  const subject = `the translation of ${describeMessage(message)}`;
  const imbalance = forms.map(findImbalance).find(Boolean);
  if (imbalance)
    return {
      ...place,
      code: 'markup-unbalanced',
      severity: 'warning',
      message: `${imbalance} in ${subject}`,
    };

  // Translators do drop emphasis on purpose, so this is only a note.
  const lost = [...closed].find((name) => !forms.flat().some((tag) => tag.name === name));
  if (lost === undefined) return undefined;
  return { ...place, code: 'markup-lost', severity: 'note', message: `<${lost}> is missing from ${subject}` };
}
