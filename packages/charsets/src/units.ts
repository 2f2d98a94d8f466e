/** Well below any engine's limit on the arguments of a call. */
const CHUNK = 8192;

/** The string of the first `length` UTF-16 units. Unlike a `TextDecoder`, this keeps lone surrogates. */
export function unitsToString(units: Uint16Array, length: number): string {
  let text = '';
  for (let at = 0; at < length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, Math.min(at + CHUNK, length)));
  return text;
}

/** Writes a code point at `at`, and returns the index after it. */
export function putCodePoint(units: Uint16Array, at: number, point: number): number {
  if (point < 0x10000) {
    units[at] = point;
    return at + 1;
  }
  units[at] = 0xd7c0 + (point >> 10);
  units[at + 1] = 0xdc00 + (point & 0x3ff);
  return at + 2;
}

const SCRATCH_BYTES = 16384;
let scratch: Uint8Array | undefined;

/** Room for bytes that the caller copies out at once. Allocating would be most of the work for a short string. */
export function borrowBytes(size: number): Uint8Array {
  return size > SCRATCH_BYTES ? new Uint8Array(size) : (scratch ??= new Uint8Array(SCRATCH_BYTES));
}
