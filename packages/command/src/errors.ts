import { fail } from '@msgkit/catalog-core';

/** A command line that cannot be followed. It is reported with a pointer to `--help`. */
export class UsageError extends Error {
  override readonly name = 'UsageError';

  /** A lazy chunk has its own copy of this class, so go by the name. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'UsageError';
  }
}

/** Whoever read standard output has closed it. The command stops without a word, as if SIGPIPE had ended it. */
export class ClosedPipeError extends Error {
  override readonly name = 'ClosedPipeError';

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'ClosedPipeError';
  }
}

/** The `ENOENT` or the like of an error from the system. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** The cause of an error from the system, in the words that other programs use: `No such file or directory`. */
export function describeError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const cause =
    errorCode(error) === 'EISDIR' ? 'is a directory' : (/^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message);
  return cause.charAt(0).toUpperCase() + cause.slice(1);
}

/**
 * Runs a file operation, and turns a refusal by the system into a diagnostic that starts with `what`. `fixes` says
 * what to do about an `EACCES` or the like.
 */
export function attempt<Result>(
  code: string,
  what: string,
  operation: () => Result,
  fixes: Readonly<Record<string, string>> = {},
): Result {
  try {
    return operation();
  } catch (error) {
    const refusal = errorCode(error);
    if (refusal === undefined) throw error;
    return fail(code, `${what}: ${describeError(error)}`, { fix: fixes[refusal] });
  }
}

/** The result of a look at a file that only gives a hint, or nothing if it fails. Whatever needs the file will say why. */
export function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
