export const DIALECT_NAMES = ['de-CH', 'en-GB', 'sr-Latn', 'zh-TW', 'zh-CN', 'pseudo'] as const;

/** The built-in dialects. */
export type DialectName = (typeof DIALECT_NAMES)[number];

/** The built-in dialect with this name, in any letter case and with `_` for `-`. */
export function findDialectName(spelling: string): DialectName | undefined {
  const wanted = spelling.toLowerCase().replace('_', '-');
  return DIALECT_NAMES.find((name) => name.toLowerCase() === wanted);
}
