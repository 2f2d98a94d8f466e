import { DETAIL_NAMES, type DetailName, type Details } from '../common/details.js';

/** TMX and XLIFF both leave types that start with `x-` to tools. */
function detailType(name: string): string {
  return `x-gettext-${name.replaceAll('_', '-')}`;
}

export const DETAILS_BY_TYPE: ReadonlyMap<string | undefined, DetailName> = new Map(
  DETAIL_NAMES.map((name) => [detailType(name), name]),
);

/** The type and text of each detail that is present. */
export function typedDetails(details: Details): [type: string, text: string][] {
  return DETAIL_NAMES.filter((name) => details[name] !== undefined).map((name) => [
    detailType(name),
    details[name]!,
  ]);
}
