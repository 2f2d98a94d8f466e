/** The format languages of GNU gettext 0.21, in the order in which it prints their flags. */
// prettier-ignore
export const FORMAT_NAMES = [
  'c', 'objc', 'python', 'python-brace', 'java', 'java-printf', 'csharp', 'javascript', 'scheme', 'lisp',
  'elisp', 'librep', 'ruby', 'sh', 'awk', 'lua', 'object-pascal', 'smalltalk', 'qt', 'qt-plural',
  'kde', 'kde-kuit', 'boost', 'tcl', 'perl', 'perl-brace', 'php', 'gcc-internal', 'gfc-internal', 'ycp',
] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

/** `c-format`, `no-c-format`, `possible-c-format` and `impossible-c-format`. */
export type FormatState = 'yes' | 'no' | 'possible' | 'impossible';

/** The numbers that a plural message can be shown for, from a `range:` flag. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

/** What the flags of a message mean. */
export interface FlagSet {
  readonly formats: ReadonlyMap<FormatName, FormatState>;
  readonly range?: Range | undefined;
  /** `true` for `wrap`, `false` for `no-wrap`. */
  readonly wrap?: boolean | undefined;
  /** Flags that GNU 0.21 does not know, which we carry along. */
  readonly unknown: readonly string[];
}

const FORMAT_FLAG = /^(?:(no|possible|impossible)-)?(.+)-format$/;
const RANGE_FLAG = /^range: (\d+)\.\.(\d+)/;
/** GNU knows these, and never prints them. */
const CHECK_FLAG = /^(?:no-)?(?:ellipsis-unicode|space-ellipsis|quote-unicode|bullet-unicode)-check$/;
const MAX_RANGE = 2 ** 31 - 1;

function isFormatName(name: string | undefined): name is FormatName {
  return FORMAT_NAMES.some((known) => known === name);
}

function parseRange(flag: string): Range | undefined {
  const match = RANGE_FLAG.exec(flag);
  if (!match) return undefined;
  const min = Math.min(Number(match[1]), MAX_RANGE);
  const max = Math.min(Number(match[2]), MAX_RANGE);
  return min <= max ? { min, max } : undefined;
}

// The reader shares one frozen array among all messages with the same flags, so this cache nearly always hits.
const decoded = new WeakMap<readonly string[], FlagSet>();
/** Any other array may have been changed since it was last seen, and so is known by what it holds. */
const decodedByText = new Map<string, FlagSet>();
const MAX_DECODED_TEXTS = 1000;

function readFlags(flags: readonly string[]): FlagSet {
  const formats = new Map<FormatName, FormatState>();
  const unknown = new Set<string>();
  let range: Range | undefined;
  let wrap: boolean | undefined;
  for (const flag of flags) {
    const [, state = 'yes', name] = FORMAT_FLAG.exec(flag) ?? [];
    if (isFormatName(name)) formats.set(name, state as FormatState);
    else if (flag === 'wrap' || flag === 'no-wrap') wrap = flag === 'wrap';
    else if (flag.startsWith('range:')) range = parseRange(flag) ?? range;
    else if (!CHECK_FLAG.test(flag)) unknown.add(flag);
  }
  const ordered = FORMAT_NAMES.flatMap((name) => {
    const state = formats.get(name);
    return state ? [[name, state] as const] : [];
  });
  return { formats: new Map(ordered), range, wrap, unknown: [...unknown] };
}

/** Reads the flags of a message. Of two that contradict each other, the later one stands. */
export function decodeFlags(flags: readonly string[]): FlagSet {
  const cached = decoded.get(flags);
  if (cached) return cached;
  const text = flags.join('\n');
  const set = decodedByText.get(text) ?? readFlags(flags);
  if (Object.isFrozen(flags)) decoded.set(flags, set);
  if (decodedByText.size < MAX_DECODED_TEXTS) decodedByText.set(text, set);
  return set;
}

/** The flags for a set, in GNU's order, with those that it does not know at the end. */
export function encodeFlags({ formats, range, wrap, unknown }: FlagSet): string[] {
  const flags: string[] = [];
  for (const name of FORMAT_NAMES) {
    const state = formats.get(name);
    if (state) flags.push(state === 'yes' ? `${name}-format` : `${state}-${name}-format`);
  }
  if (range) flags.push(`range: ${range.min}..${range.max}`);
  if (wrap !== undefined) flags.push(wrap ? 'wrap' : 'no-wrap');
  return flags.concat(unknown);
}

/** The languages in which a message with these flags is a format string, in GNU's order. */
export function activeFormats(flags: readonly string[]): FormatName[] {
  const names: FormatName[] = [];
  for (const [name, state] of decodeFlags(flags).formats) {
    if (state === 'yes' || state === 'possible') names.push(name);
  }
  return names;
}
