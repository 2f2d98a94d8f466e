// Some charsets have several codes for one character: CP932 has three for "∵". The code that encoding would not choose
// is decoded as the character and then a variant mark, a lone surrogate from U+DC01 to U+DC0F. Its own charset writes
// the two back as that code, and every other charset ignores the mark.

const VARIANT_MARKS = /[\udc01-\udc0f]/gu;

export function variantMark(variant: number): string {
  return String.fromCharCode(0xdc00 + variant);
}

export function isVariantMark(unit: number): boolean {
  return unit > 0xdc00 && unit <= 0xdc0f;
}

/** A text without the invisible marks that tell which of a character's several codes a legacy file used. */
export function withoutVariantMarks(text: string): string {
  return text.isWellFormed() ? text : text.replace(VARIANT_MARKS, '');
}
