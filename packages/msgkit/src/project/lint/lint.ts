import { getHeaderField, isHeader, type Catalog, type Diagnostic } from '@msgkit/catalog-core';
import { isCompiled } from '@msgkit/mo';
import { checkCatalog, type CheckResult } from '@msgkit/msgfmt';
import { checkPlurals } from '@msgkit/msgplural';
import { findCldrRule } from '@msgkit/plural';
import { checkAccelerators } from './accelerators.js';
import { checkConflicts } from './conflicts.js';
import { checkMarkup } from './markup.js';

/** What `lintCatalog` is told of a catalog, and which messages it checks. */
export interface LintOptions {
  /** The name to give in a diagnostic about the catalog as a whole. */
  readonly file?: string | undefined;
  /** The catalog's locale, for when its Language field names none that is known. */
  readonly locale?: string | undefined;
  /** Check fuzzy translations too, because they will be compiled. */
  readonly useFuzzy?: boolean | undefined;
}

/** What msgplural finds beyond msgfmt. None of that stops a catalog from compiling, so none of it is an error. */
function furtherPluralFindings(
  catalog: Catalog,
  locale: string | undefined,
  found: readonly Diagnostic[],
): Diagnostic[] {
  const known = [getHeaderField(catalog, 'Language'), locale].find((name) => name && findCldrRule(name));
  const reported = new Set(found.flatMap(({ code, line }) => (code.startsWith('plural-') ? [line] : [])));
  return checkPlurals(catalog, { locale: known })
    .diagnostics.filter(({ line }) => !reported.has(line))
    .map((diagnostic) => ({ ...diagnostic, severity: 'warning' }));
}

/**
 * All the checks of `msgkit check`, in the order of their lines. The errors are those of `msgfmt -c`. A plural rule that
 * is wrong for the language, unbalanced markup, lost accelerators and unresolved conflicts are warnings, and what may be
 * meant is a note.
 */
export function lintCatalog(catalog: Catalog, { file, locale, useFuzzy }: LintOptions = {}): CheckResult {
  const { stats, diagnostics } = checkCatalog(catalog, { file, useFuzzy });
  const options = { useFuzzy };
  const shown = catalog.messages.filter((message) => isCompiled(message, options) && !isHeader(message));
  const all = diagnostics.concat(
    furtherPluralFindings(catalog, locale, diagnostics),
    shown.map(checkMarkup).filter((finding) => finding !== undefined),
    checkAccelerators(shown),
    checkConflicts(catalog.messages),
  );
  return { stats, diagnostics: all.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}
