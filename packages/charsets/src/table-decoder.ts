import { firstCodeOf, unpackRow, type CodeTable, type Stretch } from './code-table.js';
import { decodeFourBytes } from './four-byte.js';
import { unitsToString } from './native-utf16.js';
import { RAW_BYTE_BASE } from './raw-bytes.js';
import { sequencesOf } from './sequences.js';
import { putCodePoint } from './units.js';

const NODE_SIZE = 256;
const NOTHING = -1;
/** Values from here on number the texts of two code points. */
const FIRST_SEQUENCE = 0x110000;

/**
 * Decodes by the longest match in a trie of bytes. A code can start a longer one: in CP1255, a letter and a point
 * make one character.
 */
export class TableDecoder {
  /** For each node and byte, what the code that ends there stands for. */
  readonly #values: Int32Array;
  /** For each node and byte, the offset of the node that continues from there, or 0. */
  readonly #children: Int32Array;
  readonly #sequences: readonly string[];
  readonly #stretches: readonly Stretch[] | undefined;

  constructor(table: CodeTable) {
    const sequences = sequencesOf(table);
    const nodes = layOutNodes([...table.rows.map(firstCodeOf), ...sequences.values()]);
    const slotOf = (code: number): number => (nodes.get(code >>> 8) ?? 0) + (code & 0xff);
    const values = new Int32Array(nodes.size * NODE_SIZE).fill(NOTHING);
    this.#children = new Int32Array(values.length);
    for (const [prefix, node] of nodes) this.#children[slotOf(prefix)] = node;

    for (let byte = 0; byte < 0x80; byte++) values[byte] = byte;
    for (const row of table.rows) {
      const node = slotOf(firstCodeOf(row)) & ~0xff;
      unpackRow(row, (code, point) => (values[node + (code & 0xff)] = point));
    }
    [...sequences.values()].forEach((code, index) => (values[slotOf(code)] = FIRST_SEQUENCE + index));
    this.#values = values;
    this.#sequences = [...sequences.keys()];
    this.#stretches = table.stretches;
  }

  decode(bytes: Uint8Array): string {
    const values = this.#values;
    const children = this.#children;
    // A code gives at most two units for each of its bytes.
    const units = new Uint16Array(bytes.length * 2);
    let length = 0;
    for (let at = 0; at < bytes.length;) {
      const lead = bytes[at++] ?? 0;
      let value = values[lead] ?? NOTHING;
      for (let node = children[lead] ?? 0, next = at; node !== 0 && next < bytes.length;) {
        const slot = node + (bytes[next++] ?? 0);
        if (values[slot] !== NOTHING) {
          value = values[slot] ?? NOTHING;
          at = next;
        }
        node = children[slot] ?? 0;
      }
      if (value === NOTHING) {
        const point = this.#stretches && decodeFourBytes(this.#stretches, bytes, at - 1);
        if (point !== undefined) at += 3;
        value = point ?? RAW_BYTE_BASE + lead;
      }
      if (value < 0x10000) units[length++] = value;
      else length = this.#putLong(units, length, value);
    }
    return unitsToString(units.subarray(0, length));
  }

  #putLong(units: Uint16Array, start: number, value: number): number {
    if (value < FIRST_SEQUENCE) return putCodePoint(units, start, value);
    const text = this.#sequences[value - FIRST_SEQUENCE] ?? '';
    for (let i = 0; i < text.length; i++) units[start + i] = text.charCodeAt(i);
    return start + text.length;
  }
}

/** The offset of a node for each prefix of the codes. The root is that of the empty prefix, 0. */
function layOutNodes(codes: readonly number[]): Map<number, number> {
  const nodes = new Map([[0, 0]]);
  for (const code of codes) {
    for (let prefix = code >>> 8; !nodes.has(prefix); prefix >>>= 8)
      nodes.set(prefix, nodes.size * NODE_SIZE);
  }
  return nodes;
}
