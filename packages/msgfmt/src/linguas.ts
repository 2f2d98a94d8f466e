/** The locales that the text of a LINGUAS file lists, each once and in its order. */
export function parseLinguas(text: string): string[] {
  return [...new Set(text.replace(/#.*/g, '').match(/\S+/g))];
}
