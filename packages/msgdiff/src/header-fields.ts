/** The name of the field on a line, in small letters. A line without a colon is its own name. */
export function fieldName(line: string): string {
  return line.replace(/:.*/s, '').trim().toLowerCase();
}

export function isDateField(name: string): boolean {
  return name === 'pot-creation-date' || name === 'po-revision-date';
}
