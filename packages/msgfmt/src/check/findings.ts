import { translationPlace, type Diagnostic, type Message } from '@msgkit/catalog-core';

/** An error in the translation of a message. */
export function errorIn(entry: Message, code: string, message: string, fix?: string): Diagnostic {
  return { ...translationPlace(entry), code, severity: 'error', message, ...(fix !== undefined && { fix }) };
}

/** A warning about the translation of a message. */
export function warningIn(entry: Message, code: string, message: string): Diagnostic {
  return { ...errorIn(entry, code, message), severity: 'warning' };
}
