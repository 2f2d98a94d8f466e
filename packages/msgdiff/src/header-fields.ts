/** The lines of a header's text, without their newlines. */
export function fieldLines(header: string): string[] {
  return header === '' ? [] : header.replace(/\n$/, '').split('\n');
}

export function joinFieldLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** The name of the field on a line, in small letters. A line without a colon is its own name. */
export function fieldName(line: string): string {
  return line.replace(/:.*/s, '').trim().toLowerCase();
}

export function isDateField(name: string): boolean {
  return name === 'pot-creation-date' || name === 'po-revision-date';
}
