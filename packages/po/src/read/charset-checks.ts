import { findHeader, isAscii, readCharset, translationPlace, type Message } from '@msgkit/catalog-core';
import { findCharset, findRawByte, guessCharset, isPortableName, UTF8 } from '@msgkit/charsets';
import { lineAt } from './line-ends.js';
import type { Problems } from './problems.js';

/** Warns about a header whose charset is missing, unknown, or too narrow for the text. */
export function checkDeclaredCharset(messages: readonly Message[], problems: Problems): void {
  const header = findHeader(messages);
  const declared = readCharset(header?.msgstr[0] ?? '');
  const charset = declared === undefined ? undefined : findCharset(declared);
  const place = header ? translationPlace(header) : {};
  const fix = 'put "Content-Type: text/plain; charset=UTF-8\\n" in the header';

  if (declared !== undefined && declared !== 'CHARSET' && !isPortableName(declared)) {
    const message = `charset "${declared}" is not a portable encoding name; reading it as ${charset?.name ?? 'UTF-8'}`;
    problems.warn(place, {
      code: 'nonportable-charset',
      message,
      fix: `write charset=${charset?.name ?? 'UTF-8'}`,
    });
  } else if (charset === undefined || charset.name === 'ASCII') {
    const problem = declared === undefined ? 'no charset is declared' : `the header says charset=${declared}`;
    if (!isAscii(messages)) {
      problems.warn(place, {
        code: 'undeclared-charset',
        message: `the text is not ASCII, but ${problem}; reading it as UTF-8`,
        fix,
      });
    } else if (header && !charset && problems.file?.endsWith('.po')) {
      problems.warn(place, {
        code: 'undeclared-charset',
        message: `charset missing in header: ${problem}`,
        fix,
      });
    }
  }
}

function describeByte(text: string, at: number, charset: string, guess: string | undefined): string {
  const byte = (text.charCodeAt(at) & 0xff).toString(16).toUpperCase();
  return `byte 0x${byte} is not valid ${charset}${guess ? `; the file looks like ${guess}` : ''}`;
}

/** Without a charset to go by, GNU lets any bytes pass. So do we, but they will not show as the text that was meant. */
export function checkUndeclaredBytes(text: string, bytes: Uint8Array, problems: Problems): void {
  const at = findRawByte(text);
  if (at < 0) return;
  problems.warn(
    { line: lineAt(text, at), column: at - text.lastIndexOf('\n', at) },
    {
      code: 'invalid-bytes',
      message: describeByte(text, at, 'UTF-8', guessCharset(bytes)),
      fix: "name the file's true charset in the header's Content-Type, or save the file as UTF-8",
    },
  );
}

/** What the bytes look like. In UTF-8 with a few words pasted in from elsewhere, only those words can tell. */
function guessOtherCharset(text: string, bytes: Uint8Array, declared: string): string | undefined {
  const guess = guessCharset(bytes);
  if (guess !== UTF8.name || findCharset(declared) !== UTF8) return guess;
  const damaged = text.split(/\s/).filter((word) => findRawByte(word) >= 0);
  const second = guessCharset(UTF8.encode(damaged.join(' ')));
  return second === UTF8.name ? undefined : second && `UTF-8 mixed with ${second}`;
}

const COMMENT_LINE = /^\s*#(?![~|])/;

/**
 * Reports each line with bytes that are not valid in the declared charset. As in GNU, a comment may hold any bytes,
 * and so may the header, whose lines end before `firstLine`.
 */
export function checkBytes(
  text: string,
  bytes: Uint8Array,
  declared: string,
  firstLine: number,
  problems: Problems,
): void {
  if (findRawByte(text) < 0) return;
  const guess = guessOtherCharset(text, bytes, declared);
  text.split('\n').forEach((line, index) => {
    const column = findRawByte(line);
    if (column < 0 || index + 1 < firstLine || COMMENT_LINE.test(line)) return;
    problems.error(
      { line: index + 1, column: column + 1 },
      {
        code: 'invalid-bytes',
        message: `invalid multibyte sequence: ${describeByte(line, column, declared, guess)}`,
        fix: `name the file's true charset in the header's Content-Type, or save the file as ${findCharset(declared)?.name === 'ASCII' ? 'UTF-8' : declared}`,
      },
    );
  });
}
