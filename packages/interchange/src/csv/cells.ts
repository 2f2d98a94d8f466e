// A spreadsheet runs a cell that starts like a formula, even in quotes, and takes one behind an apostrophe for text.
// A text that looks guarded already gets a further apostrophe, so that reading can always take one away.

const NEEDS_GUARD = /^'*(?:[=+\-@\t\r]|$)/;
const GUARDED = /^'+(?:[=+\-@\t\r]|$)/;

/** The cell for a text. No text gives an empty cell, so an empty text, such as an empty context, is a lone apostrophe. */
export function toCell(text: string | undefined): string {
  if (text === undefined) return '';
  return NEEDS_GUARD.test(text) ? `'${text}` : text;
}

/** The text of a cell. In a sheet that we did not write, the apostrophes of `'-x' is unknown` are quotation marks. */
export function fromCell(cell: string | undefined, isOurs: boolean): string | undefined {
  if (!cell) return undefined;
  if (!GUARDED.test(cell)) return cell;
  return isOurs || (cell.length > 1 && !cell.includes("'", 1)) ? cell.slice(1) : cell;
}
