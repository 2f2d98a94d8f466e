const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

function asBuffer(units: Uint16Array): Buffer {
  return Buffer.from(units.buffer, units.byteOffset, units.byteLength);
}

/** The string of UTF-16 units. Unlike a `TextDecoder`, this keeps lone surrogates. */
export function unitsToString(units: Uint16Array): string {
  return (IS_BIG_ENDIAN ? asBuffer(units.slice()).swap16() : asBuffer(units)).toString('utf16le');
}

/** Fills an array of the text's length with its units. */
export function copyUnits(text: string, units: Uint16Array): void {
  asBuffer(units).write(text, 'utf16le');
  if (IS_BIG_ENDIAN) asBuffer(units).swap16();
}
