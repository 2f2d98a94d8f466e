import { unpackRow, type CodeTable } from './code-table.js';
import { encodeFourBytes } from './four-byte.js';
import { isRawByte, RAW_BYTE_BASE } from './raw-bytes.js';
import { sequencesOf } from './sequences.js';
import { borrowBytes } from './units.js';
import { isVariantMark } from './variants.js';

const MAX_CODE_BYTES = 4;

/** Whether a unit can be the second of two code points that share a code: a combining accent or a variant mark. */
function mayJoin(unit: number): boolean {
  return (unit >= 0x300 && unit < 0x370) || isVariantMark(unit);
}

/** Encodes by a table with a place for each character of the Basic Multilingual Plane. */
export class TableEncoder {
  /** 0 where the charset lacks the character. */
  readonly #basic = new Uint32Array(0x10000);
  readonly #astral = new Map<number, number>();
  readonly #sequences: ReadonlyMap<string, number>;
  readonly #table: CodeTable;

  constructor(table: CodeTable) {
    const basic = this.#basic;
    for (let byte = 0; byte < 0x80; byte++) basic[byte] = byte;
    const add = (code: number, point: number): void => {
      // VISCII gives the codes of some control characters to letters.
      if (code < 0x80) basic[code] = 0;
      if (point < 0x10000) basic[point] = code;
      else this.#astral.set(point, code);
    };
    for (const row of table.rows) unpackRow(row, add);
    // A look-alike in ASCII is for `recode` to put in: here, "¥" would become a backslash that nothing has escaped.
    for (const [character, lookAlike] of Object.entries(table.writesAs ?? {})) {
      if (lookAlike > '\x7f') add(basic[lookAlike.charCodeAt(0)] ?? 0, character.charCodeAt(0));
    }
    this.#sequences = sequencesOf(table);
    this.#table = table;
  }

  encode(text: string): Uint8Array | undefined {
    const basic = this.#basic;
    const bytes = borrowBytes(text.length * MAX_CODE_BYTES);
    let length = 0;
    for (let at = 0; at < text.length;) {
      const unit = text.charCodeAt(at);
      let code = basic[unit] ?? 0;
      if (code !== 0 && (unit < 0x80 || at + 1 === text.length || !mayJoin(text.charCodeAt(at + 1)))) at++;
      else if (isVariantMark(unit)) {
        at++;
        continue;
      } else {
        const rare = this.#encodeRare(text, at);
        if (!rare) return undefined;
        code = rare.code;
        at = rare.end;
      }
      if (code > 0xffffff) bytes[length++] = code >>> 24;
      if (code > 0xffff) bytes[length++] = code >>> 16;
      if (code > 0xff) bytes[length++] = code >>> 8;
      bytes[length++] = code;
    }
    return bytes.slice(0, length);
  }

  #encodeRare(text: string, at: number): { code: number; end: number } | undefined {
    const point = text.codePointAt(at) ?? 0;
    const end = at + (point > 0xffff ? 2 : 1);
    const joint = end < text.length ? this.#sequences.get(text.slice(at, end + 1)) : undefined;
    if (joint !== undefined) return { code: joint, end: end + 1 };
    const code = this.#codeOf(point);
    return code === undefined ? undefined : { code, end };
  }

  #codeOf(point: number): number | undefined {
    if (point === 0) return 0;
    if (isRawByte(point)) return point - RAW_BYTE_BASE;
    return (
      this.#basic[point] || (this.#astral.get(point) ?? encodeFourBytes(this.#table.stretches ?? [], point))
    );
  }
}
