/** Well below any engine's limit on the arguments of a call. */
const CHUNK = 8192;

/** The string of UTF-16 units. Unlike a `TextDecoder`, this keeps lone surrogates. */
export function unitsToString(units: Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + CHUNK));
  return text;
}

/** Fills an array of the text's length with its units. */
export function copyUnits(text: string, units: Uint16Array): void {
  for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
}
