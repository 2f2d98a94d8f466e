// There is no space flag, so that "100% sure" stays as it is. The digits are limited, since a translator writes them.
const PLACEHOLDER =
  /%%|%(?:([1-9]\d*)\$)?([-0'I]*)([1-9]\d{0,2})?(?:\.(\d{1,2}))?[hljz]{0,2}([sdiuf])|\{([\p{L}\p{N}_]+)\}/gu;

function convert(value: unknown, conversion: string, precision: string | undefined): string {
  if (conversion === 's')
    return precision ? [...String(value)].slice(0, Number(precision)).join('') : String(value);
  if (conversion === 'f') return Number(value).toFixed(Number(precision ?? 6));
  return String(typeof value === 'bigint' ? value : Math.trunc(Number(value)));
}

function pad(text: string, flags: string, width: number): string {
  if (flags.includes('-')) return text.padEnd(width);
  const sign = text.startsWith('-') ? '-' : '';
  return flags.includes('0')
    ? sign + text.slice(sign.length).padStart(width - sign.length, '0')
    : text.padStart(width);
}

/**
 * Fills in `%s`, `%d` and `%f` from the values in turn, `%2$s` from the second value, and `{name}` from the last one,
 * an object. `%%` is a percent sign. A placeholder without a value stays as it is, and values are never searched for
 * further placeholders.
 */
export function format(text: string, ...values: readonly unknown[]): string {
  const named = Object(values.at(-1)) as Record<string, unknown>;
  let next = 0;
  return text.replace(PLACEHOLDER, (placeholder, ...groups: (string | undefined)[]) => {
    const [position, flags = '', width = 0, precision, conversion, name] = groups;
    if (name)
      return named === values.at(-1) && Object.hasOwn(named, name) ? String(named[name]) : placeholder;
    if (!conversion) return '%';
    const index = position ? Number(position) - 1 : next++;
    return index < values.length
      ? pad(convert(values[index], conversion, precision), flags, Number(width))
      : placeholder;
  });
}
