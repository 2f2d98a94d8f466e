import { isHeader, type Catalog, type Diagnostic, type Message } from '@msgkit/catalog-core';
import type { CompileOptions } from '@msgkit/mo';
import { unicodeMessages } from '../unicode-messages.js';

const CONTEXT = /^(?:function|variable):./s;
/** `assets/msgkit-doc.el` reads only the version that it knows. */
const OPENING =
  ';; Translated doc strings, for msgkit-doc.el.  -*- mode: lisp-data; coding: utf-8-unix -*-\n(msgkit-doc 1\n';

export interface ElispData {
  /** The text of each data file, by the name of the Emacs library or C file that it is for. */
  readonly files: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

function lispString(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\r', '\\r')}"`;
}

/** Emacs knows which file defines a symbol. The references tell us that too, or else the name of the catalog. */
function librariesOf({ references, origin }: Message): Set<string> {
  const files = references.length > 0 ? references.map(({ file }) => file) : [origin?.file ?? ''];
  return new Set(files.map((file) => file.replace(/^.*[/\\]/s, '').replace(/\.[^.]*$/, '')));
}

/** The translated doc strings of some catalogs, as Lisp data. Each keeps its original, so that Emacs can tell if it is stale. */
export function compileElisp(catalogs: readonly Catalog[], options: CompileOptions = {}): ElispData {
  const records = new Map<string, string>();
  let others = 0;
  for (const message of catalogs.flatMap((catalog) => unicodeMessages(catalog, options))) {
    const { msgctxt = '', msgid, msgstr } = message;
    if (!CONTEXT.test(msgctxt)) {
      if (!isHeader(message)) others++;
      continue;
    }
    const record = ` (${[msgctxt, msgid, msgstr[0] ?? ''].map(lispString).join('\n  ')})\n`;
    for (const library of librariesOf(message)) records.set(library, (records.get(library) ?? '') + record);
  }
  const warning: Diagnostic = {
    code: 'not-a-docstring',
    severity: 'warning',
    message: `translations that are left out, since they are not of doc strings: ${others}`,
    fix: 'make the template with xgettext --docstrings',
  };
  return {
    files: new Map([...records].map(([library, text]) => [library, `${OPENING}${text} )\n`])),
    diagnostics: others > 0 ? [warning] : [],
  };
}
