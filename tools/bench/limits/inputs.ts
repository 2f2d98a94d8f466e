// Catalogs of the sizes and shapes that the limits in the docs speak of.
import { readFileSync } from 'node:fs';
import { parsePo } from '@msgkit/po';
import { corpusPath, poHeader, type Random } from '#testing';

const SOURCES = ['git-de', 'util-linux-uk'];

/** Makes up messages by a random walk over the word pairs of real ones, so that they resemble each other as those do. */
export function sentenceMaker(random: Random): () => string {
  const followers = new Map<string, string[]>();
  for (const name of SOURCES) {
    for (const { msgid } of parsePo(readFileSync(corpusPath('merge', name, 'new.pot'))).messages) {
      const words = ['', ...(msgid.match(/[!#-[\]-~]+/g) ?? []), ''];
      words.slice(1).forEach((word, at) => {
        const before = words[at] ?? '';
        if (!followers.get(before)?.push(word)) followers.set(before, [word]);
      });
    }
  }
  const made = new Set(['']);
  const after = (word: string): string => random.pick(followers.get(word) ?? ['']);
  return () => {
    for (;;) {
      let sentence = '';
      for (let word = after(''); word !== ''; word = after(word)) sentence += sentence ? ` ${word}` : word;
      if (made.size < made.add(sentence).size) return sentence;
    }
  };
}

export function textOfLength(length: number, sentence: () => string): string {
  let text = '';
  while (text.length < length) text += `${sentence()} `;
  return text;
}

function catalogOf(msgids: readonly string[], translate: (msgid: string) => string): string {
  const entries = msgids.map(
    (msgid, at) => `#: src/file${at % 500}.c:${at + 1}\nmsgid "${msgid}"\nmsgstr "${translate(msgid)}"\n`,
  );
  return poHeader() + entries.join('\n');
}

export function translationOf(msgids: readonly string[]): string {
  return catalogOf(msgids, (msgid) => `Ü ${msgid}`);
}

export function templateOf(msgids: readonly string[]): string {
  return catalogOf(msgids, () => '');
}

export function oneLineOfReferences(count: number): string {
  const references = Array.from({ length: count }, (_, at) => `src/file${at}.c:${at + 1}`);
  return `${poHeader()}#: ${references.join(' ')}\nmsgid "a"\nmsgstr "b"\n`;
}
