import { isTranslated, type Catalog } from '@msgkit/catalog-core';
import { selectMessages, type SelectionResult } from '../select.js';

/** The states that a message must be in: `true` keeps only those in it, and `false` only the others. */
export interface AttributeFilter {
  /** Whether the first form is filled in. A fuzzy message can be translated. */
  readonly translated?: boolean | undefined;
  readonly fuzzy?: boolean | undefined;
  readonly obsolete?: boolean | undefined;
}

/** The header and the messages that meet every condition, as the selectors of GNU's `msgattrib` find them. */
export function selectByAttributes(
  catalog: Catalog,
  { translated, fuzzy, obsolete }: AttributeFilter,
): SelectionResult {
  const meets = (wanted: boolean | undefined, actual: boolean): boolean =>
    wanted === undefined || wanted === actual;
  return selectMessages(
    catalog,
    (message) =>
      meets(translated, isTranslated(message)) &&
      meets(fuzzy, message.fuzzy) &&
      meets(obsolete, message.obsolete),
  );
}
