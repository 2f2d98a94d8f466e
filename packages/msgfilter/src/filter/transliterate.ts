/** How many arguments a call can safely take. */
const CHUNK = 8192;

/**
 * A function that replaces each letter of `from` by the one at the same place in `to`, as `tr` does. A letter is one
 * UTF-16 unit. Looking units up in a table is several times as fast as `replace` with a callback.
 */
export function transliterator(from: string, to: string): (text: string) => string {
  const letters = from.split('').map((letter) => letter.charCodeAt(0));
  const table = new Uint16Array(Math.max(...letters) + 1);
  letters.forEach((unit, index) => (table[unit] = to.charCodeAt(index)));

  return (text) => {
    let result = '';
    for (let start = 0; start < text.length; start += CHUNK) {
      const units: number[] = [];
      for (let index = start; index < text.length && units.length < CHUNK; index++) {
        const unit = text.charCodeAt(index);
        units.push((unit < table.length && table[unit]) || unit);
      }
      result += String.fromCharCode(...units);
    }
    return result;
  };
}
