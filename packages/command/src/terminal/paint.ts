const CODES = { bold: 1, faint: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export const RESET = '\x1b[0m';

export type Ink = keyof typeof CODES;

/** Text in some of the terminal's own colours and weights. */
export type Paint = (text: string, ...inks: readonly Ink[]) => string;

/** Without `color`, the function leaves all text plain. */
export function createPaint(color: boolean): Paint {
  return (text, ...inks) =>
    color && text !== '' && inks.length > 0
      ? `\x1b[${inks.map((ink) => CODES[ink]).join(';')}m${text}${RESET}`
      : text;
}
