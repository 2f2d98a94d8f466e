import { formatPlace, type Diagnostic } from '@msgkit/catalog-core';

const LEVELS = { error: 'error', warning: 'warning', note: 'notice' } as const;

/** A line break would let a catalog's text start a command of its own. */
function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}

/** A diagnostic as a workflow command, which GitHub Actions shows beside the line. */
export function githubAnnotation(diagnostic: Diagnostic): string {
  const { severity, file, line, column, code, message, related = [], fix } = diagnostic;
  const properties = Object.entries({ file, line, col: column, title: code }).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${escapeProperty(String(value))}`,
  );
  const text = [
    message,
    ...related.map((other) => `${formatPlace(other)}: ${other.message}`),
    ...(fix === undefined ? [] : [`fix: ${fix}`]),
  ];
  return `::${LEVELS[severity]} ${properties.join(',')}::${escapeData(text.join('\n'))}`;
}
