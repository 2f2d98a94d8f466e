import { formatPlace, type Diagnostic, type Place, type Severity } from '@msgkit/catalog-core';
import { excerpt } from './excerpt.js';
import { createPaint, type Ink, type Paint } from './paint.js';
import { sourceReader } from './sources.js';
import { visible } from './visible.js';

const SEVERITY_INKS: Readonly<Record<Severity, Ink>> = { error: 'red', warning: 'yellow', note: 'cyan' };
const MINIMUM_ROOM = 20;

export interface Screen {
  readonly columns: number;
  readonly color: boolean;
}

/** Lays diagnostics out for a terminal: the usual first line, in colour, and under it the line that it is about. */
export class FramePrinter {
  readonly #linesOf: (file: string) => readonly string[];
  readonly #columns: number;
  readonly #paint: Paint;

  constructor(inputs: ReadonlyMap<string, Buffer>, screen: Screen) {
    this.#linesOf = sourceReader(inputs);
    this.#columns = screen.columns;
    this.#paint = createPaint(screen.color);
  }

  print(diagnostic: Diagnostic): string {
    const { severity, message, code, related = [], fix } = diagnostic;
    return [
      `${this.#heading(diagnostic, severity, message)} ${this.#paint(`[${code}]`, 'faint')}`,
      ...this.#frame(diagnostic, severity),
      ...related.flatMap((other) => [
        this.#heading(other, 'note', other.message),
        ...this.#frame(other, 'note'),
      ]),
      ...(fix === undefined ? [] : [`  ${this.#paint('fix:', 'green')} ${visible(fix)}`]),
    ].join('\n');
  }

  #heading(place: Place, severity: Severity, message: string): string {
    const where = visible(formatPlace(place));
    const label = this.#paint(`${severity}:`, 'bold', SEVERITY_INKS[severity]);
    return `${where && `${this.#paint(`${where}:`, 'bold')} `}${label} ${visible(message)}`;
  }

  #frame({ file, line, column }: Place, severity: Severity): string[] {
    const source = file === undefined || line === undefined ? undefined : this.#linesOf(file)[line - 1];
    if (!source) return [];
    const gutter = `${String(line).padStart(5)} | `;
    const room = Math.max(MINIMUM_ROOM, this.#columns - gutter.length);
    const { text, offset, length } = excerpt(source, Math.min((column ?? 1) - 1, source.length), room);
    const quoted = this.#paint(gutter, 'faint') + text;
    if (column === undefined) return [quoted];
    const caret = this.#paint('^'.repeat(length), 'bold', SEVERITY_INKS[severity]);
    return [quoted, this.#paint('| '.padStart(gutter.length), 'faint') + ' '.repeat(offset) + caret];
  }
}
