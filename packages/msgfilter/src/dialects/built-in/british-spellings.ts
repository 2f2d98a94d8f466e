import { FALSE_FRIENDS, FAMILIES, PREFIXES } from './british-words.js';

const Z_OF_SUFFIX =
  /(?<=[a-z]{2}(?:i|ly))z(?=(?:e|es|ed|er|ers|ing|ingly|able|ably|ability|ation|ations|ational|ationally|ance|ant|ement)$)/;

/** Size, seize, prize and maize, and their compounds, are not made with the suffix -ize. */
const ROOT_IN_IZE =
  /(?<!empha|synthe|hypothe|parenthe|fanta|metasta)siz|seiz|^(?:re|mis|over|dis)?priz|^[bm]aiz|^beliz/;

function itemsOf(list: string): string[] {
  return list.split(/\s+/).map((item) => (item === '-' ? '' : item));
}

function listedSpellings(): Map<string, string> {
  const spellings = new Map(FALSE_FRIENDS.map((word) => [word, word]));
  for (const [stems, american, british, endingList] of FAMILIES) {
    const endings = itemsOf(endingList);
    for (const stem of itemsOf(stems))
      for (const ending of endings) spellings.set(stem + american + ending, stem + british + ending);
  }
  return spellings;
}

/** Makes a function that gives the British spelling of a word in small letters. */
export function britishSpeller(): (word: string) => string {
  const listed = listedSpellings();
  const prefixes = itemsOf(PREFIXES);

  const lookUp = (word: string): string => {
    const prefix = prefixes.find((start) => word.startsWith(start) && listed.has(word.slice(start.length)));
    return listed.get(word) ?? (prefix === undefined ? word : prefix + listed.get(word.slice(prefix.length)));
  };
  // One word can need both steps: colorize, tranquilizer.
  return (word) =>
    word.includes('z') && !ROOT_IN_IZE.test(word) ? lookUp(word).replace(Z_OF_SUFFIX, 's') : lookUp(word);
}
