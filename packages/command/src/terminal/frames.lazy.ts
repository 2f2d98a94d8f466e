import { formatPlace, type Diagnostic, type Place, type Severity } from '@msgkit/catalog-core';
import { excerpt } from './excerpt.js';
import { Sources } from './sources.js';
import { visible } from './visible.js';

const SEVERITY_CODES: Readonly<Record<Severity, string>> = { error: '1;31', warning: '1;33', note: '1;36' };
const BOLD = '1';
const FAINT = '2';
const GREEN = '32';
const MINIMUM_ROOM = 20;

export interface Screen {
  readonly columns: number;
  readonly color: boolean;
}

/** Lays diagnostics out for a terminal: the usual first line, in colour, and under it the line that it is about. */
export class FramePrinter {
  readonly #sources: Sources;
  readonly #screen: Screen;

  constructor(inputs: ReadonlyMap<string, Buffer>, screen: Screen) {
    this.#sources = new Sources(inputs);
    this.#screen = screen;
  }

  print(diagnostic: Diagnostic): string {
    const { severity, message, code, related = [], fix } = diagnostic;
    return [
      `${this.#heading(diagnostic, severity, message)} ${this.#paint(FAINT, `[${code}]`)}`,
      ...this.#frame(diagnostic, severity),
      ...related.flatMap((other) => [
        this.#heading(other, 'note', other.message),
        ...this.#frame(other, 'note'),
      ]),
      ...(fix === undefined ? [] : [`  ${this.#paint(GREEN, 'fix:')} ${visible(fix)}`]),
    ].join('\n');
  }

  #paint(codes: string, text: string): string {
    return this.#screen.color ? `\x1b[${codes}m${text}\x1b[0m` : text;
  }

  #heading(place: Place, severity: Severity, message: string): string {
    const where = visible(formatPlace(place));
    const label = this.#paint(SEVERITY_CODES[severity], `${severity}:`);
    return `${where && `${this.#paint(BOLD, `${where}:`)} `}${label} ${visible(message)}`;
  }

  #frame({ file, line, column }: Place, severity: Severity): string[] {
    const source = file === undefined || line === undefined ? undefined : this.#sources.line(file, line);
    if (!source) return [];
    const gutter = `${String(line).padStart(5)} | `;
    const room = Math.max(MINIMUM_ROOM, this.#screen.columns - gutter.length);
    const { text, offset, length } = excerpt(source, Math.min((column ?? 1) - 1, source.length), room);
    const quoted = this.#paint(FAINT, gutter) + text;
    if (column === undefined) return [quoted];
    const caret = this.#paint(SEVERITY_CODES[severity], '^'.repeat(length));
    return [quoted, this.#paint(FAINT, '| '.padStart(gutter.length)) + ' '.repeat(offset) + caret];
  }
}
