/** A place in a file. Lines and columns count from 1. */
export interface Place {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** An error makes a command fail. A warning is likely to be a fault, and a note may well be meant. */
export type Severity = 'error' | 'warning' | 'note';

/** Something that the user should know about an input. */
export interface Diagnostic extends Place {
  /** A stable name for this kind of finding, such as `duplicate-message`. */
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** What to do about it. */
  readonly fix?: string | undefined;
  /** Other places that take part, such as the first definition of a duplicate. */
  readonly related?: readonly (Place & { readonly message: string })[] | undefined;
}

/** `file:line:column`, as far as they are known. */
export function formatPlace({ file, line, column }: Place): string {
  if (line === undefined) return file ?? '';
  return `${file ?? '<input>'}:${line}${column === undefined ? '' : `:${column}`}`;
}

/** A diagnostic as plain text, in the `file:line:column: severity: message` form that editors follow. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const at = (place: Place, text: string): string => [formatPlace(place), text].filter(Boolean).join(': ');
  return [
    at(diagnostic, `${diagnostic.severity}: ${diagnostic.message} [${diagnostic.code}]`),
    ...(diagnostic.related ?? []).map((other) => at(other, `note: ${other.message}`)),
    ...(diagnostic.fix === undefined ? [] : [`  fix: ${diagnostic.fix}`]),
  ].join('\n');
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** Thrown when bad input leaves a function with no result to return. */
export class CatalogError extends Error {
  override readonly name = 'CatalogError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join('\n'));
    this.diagnostics = diagnostics;
  }

  /** One program can hold several copies of this class (ESM and CommonJS, or lazy chunks), so go by the name. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'CatalogError';
  }
}

/** Throws a `CatalogError` with a single error. */
export function fail(code: string, message: string, details: Partial<Diagnostic> = {}): never {
  throw new CatalogError([{ ...details, code, severity: 'error', message }]);
}

/** Throws a `CatalogError` with all the diagnostics, if any of them is an error. */
export function throwIfErrors(diagnostics: readonly Diagnostic[]): void {
  if (hasErrors(diagnostics)) throw new CatalogError(diagnostics);
}

/** The diagnostics of a caught `CatalogError`, in `file` unless they name their own. Throws anything else again. */
export function diagnosticsOf(error: unknown, file: string): Diagnostic[] {
  if (!(error instanceof CatalogError)) throw error;
  return error.diagnostics.map((diagnostic) => ({ ...diagnostic, file: diagnostic.file ?? file }));
}
