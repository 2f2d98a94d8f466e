import { UsageError } from '@msgkit/command';

/** A locale becomes part of file names, source code and keys, so it may hold only what locale names do. */
export function checkLocale(locale: string): string {
  if (/^\w[\w.@+=,-]*$/.test(locale)) return locale;
  throw new UsageError(`${JSON.stringify(locale)} is not a locale name such as de, pt_BR or sr@latin`);
}
