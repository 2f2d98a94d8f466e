/** The parts of a locale's name, each in its usual letter case. */
export interface LocaleParts {
  readonly language: string;
  readonly script: string | undefined;
  readonly territory: string | undefined;
  readonly modifier: string | undefined;
}

const LOCALE = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?(?:[-_.][\w.-]*)?(?:@([\w-]+))?$/i;

/** Reads a POSIX name such as `sr_RS.UTF-8@latin`, or a BCP 47 tag such as `zh-Hans-CN`. */
export function parseLocale(locale: string): LocaleParts | undefined {
  const [, language, script, territory, modifier] = LOCALE.exec(locale) ?? [];
  if (!language) return undefined;
  return {
    language: language.toLowerCase(),
    script: script?.toLowerCase().replace(/./, (initial) => initial.toUpperCase()),
    territory: territory?.toUpperCase(),
    modifier,
  };
}
