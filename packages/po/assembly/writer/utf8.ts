// From UTF-16 to UTF-8, about three times as fast as V8 does it.

import { codePointIn, isSurrogate } from './characters';

/** The number of ASCII characters with which a vector of units starts. */
function countAscii(chunk: v128): usize {
  return ctz(i16x8.bitmask(i16x8.gt_u(chunk, i16x8.splat(0x7f))) | 0x100);
}

/** The bytes that the units between two addresses take. */
export function utf8Length(from: usize, to: usize): i32 {
  let length = i32(to - from) >> 1;
  for (let at = from; at < to;) {
    const ascii = countAscii(v128.load(at));
    const unit = i32(load<u16>(at));
    if (!ascii) length += unit < 0x800 || isSurrogate(unit) ? 1 : 2;
    at += 2 * max(ascii, 1);
  }
  return length;
}

function tail(codePoint: i32, shift: i32): i32 {
  return 0x80 | ((codePoint >> shift) & 0x3f);
}

/** Writes the units between two addresses to a third, and returns the end. Half of a surrogate pair makes that 0. */
export function encodeUtf8(from: usize, to: usize, target: usize): usize {
  let end = target;
  for (let at = from; at < to;) {
    let point = i32(load<u16>(at));
    if (point < 0x80) {
      const chunk = v128.load(at);
      const ascii = min(countAscii(chunk), (to - at) >> 1);
      v128.store(end, i8x16.narrow_i16x8_u(chunk, chunk));
      end += ascii;
      at += 2 * ascii;
    } else if (point < 0x800) {
      store<u16>(end, 0xc0 | (point >> 6) | (tail(point, 0) << 8));
      end += 2;
      at += 2;
    } else if (!isSurrogate(point)) {
      store<u32>(end, 0xe0 | (point >> 12) | (tail(point, 6) << 8) | (tail(point, 0) << 16));
      end += 3;
      at += 2;
    } else {
      point = codePointIn(at);
      if (point <= 0xffff) return 0;
      store<u32>(
        end,
        0xf0 | (point >> 18) | (tail(point, 12) << 8) | (tail(point, 6) << 16) | (tail(point, 0) << 24),
      );
      end += 4;
      at += 4;
    }
  }
  return end;
}
