const CYRILLIC = 'абвгдђежзијклљмнњопрстћуфхцчџшѐѝӣӯ';
const LATIN = 'a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š è ì ī ū'.split(' ');

/** The capitals that GNU knows. */
const CAPITAL = /[A-ZЀ-ЯӢӮ]/;

/** Whether the letter at `index` is part of a word in capitals, where Љ is LJ and not Lj. */
export type CapitalsTest = (text: string, index: number) => boolean;

function hasCapitalNeighbour(text: string, index: number): boolean {
  return CAPITAL.test(text.charAt(index - 1) + text.charAt(index + 1));
}

/** Writes Serbian Cyrillic in the Latin script. Letters that Serbian lacks stay as they are. */
export function serbianToLatin(text: string, inCapitals: CapitalsTest = hasCapitalNeighbour): string {
  return text.replace(/[Ѐ-ӯ]/g, (letter: string, index: number) => {
    const small = letter.toLowerCase();
    const latin = LATIN[CYRILLIC.indexOf(small)];
    if (latin === undefined || letter === small) return latin ?? letter;
    return inCapitals(text, index) ? latin.toUpperCase() : latin.charAt(0).toUpperCase() + latin.slice(1);
  });
}
