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
