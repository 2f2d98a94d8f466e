/** How a PO file is laid out. The defaults are GNU's. */
export interface PrintOptions {
  /** The page width in columns: 79 by default, at least 20, and 0 for no limit. */
  readonly width?: number | undefined;
  /** `false` breaks strings only after `\n`. Reference lines still wrap. */
  readonly wrap?: boolean | undefined;
  /** Aligns strings at tab stops. */
  readonly indent?: boolean | undefined;
  /** The Uniforum style: `#` between entries and a comment for each reference. */
  readonly strict?: boolean | undefined;
  /** Writes every byte beyond ASCII as an octal escape. */
  readonly escape?: boolean | undefined;
  /** How much of each reference to write: `full` by default. */
  readonly locations?: 'full' | 'file' | 'never' | undefined;
  /** Writes `possible-c-format` and the like as they are, instead of as `c-format`. */
  readonly debug?: boolean | undefined;
  /** Also writes what GNU drops: flags without effect, `fuzzy` on an untranslated message, and empty obsolete entries. */
  readonly lossless?: boolean | undefined;
  /** Called now and then with the number of messages that are written. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

const DEFAULT_WIDTH = 79;
const MINIMUM_WIDTH = 20;

export function pageWidth({ width = DEFAULT_WIDTH }: PrintOptions): number {
  return width <= 0 ? Infinity : Math.max(width, MINIMUM_WIDTH);
}
