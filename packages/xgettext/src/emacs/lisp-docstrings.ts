import { words } from '../core/language.js';
import type { Literal, Scan } from '../core/scan.js';
import type { Escapes } from '../elisp/escapes.js';
import { LispReader, type Token } from '../elisp/reader.js';
import { reportDocstring, type Kind } from './docstring.js';

/** Each definer with the place of its doc string, counted from its own as 0, or the keyword before the doc string. */
const DEFINERS: Readonly<Record<Kind, string>> = {
  function: `defun:3 defmacro:3 defsubst:3 defun*:3 defmacro*:3 cl-defun:3 cl-defmacro:3 cl-defsubst:3 cl-defgeneric:3
    define-inline:3 iter-defun:3 cl-iter-defun:3 define-overloadable-function:3 defalias:3
    define-obsolete-function-alias:4 define-skeleton:2 define-minor-mode:2 define-globalized-minor-mode:4
    define-global-minor-mode:4 define-derived-mode:4 define-compilation-mode:3 define-generic-mode:7`,
  variable: `defvar:3 defconst:3 defcustom:3 defvar-local:3 defimage:3 defvaralias:3 define-obsolete-variable-alias:4
    define-abbrev-table:3 defvar-keymap:doc`,
};

interface Definer {
  readonly kind: Kind;
  readonly place: string;
}

/** An element of a list: a symbol's name, a string, or nothing for any other object. */
type Element = string | Literal | undefined;

interface Form {
  readonly elements: Element[];
  /** Quoted lists and the templates of macros define nothing. */
  readonly isData: boolean;
}

function definerTable(): Map<string, Definer> {
  const entries = (['function', 'variable'] as const).flatMap((kind) =>
    words(DEFINERS[kind]).map((spec) => {
      const [name = '', place = ''] = spec.split(':');
      return [name, { kind, place }] as const;
    }),
  );
  return new Map(entries);
}

function reportDefinition({ elements }: Form, definers: ReadonlyMap<string, Definer>, scan: Scan): void {
  const [head, name] = elements;
  const definer = typeof head === 'string' ? definers.get(head) : undefined;
  if (!definer || typeof head !== 'string' || typeof name !== 'string') return;
  // The definers that are functions evaluate the name, so that one without a quote is a variable that holds it.
  const evaluatesName = /alias$|abbrev-table$/.test(head);
  if (name.startsWith("'") !== evaluatesName) return;
  const { kind, place } = definer;
  const doc = elements[/^\d/.test(place) ? Number(place) : elements.indexOf(`:${place}`) + 1];
  if (typeof doc === 'object') reportDocstring(scan, kind, evaluatesName ? name.slice(1) : name, doc);
}

function elementOf(token: Token, prefix: string, reader: LispReader): Element {
  if (token === 'symbol' && (prefix === '' || prefix === "'")) return prefix + reader.spelling();
  return token === 'string' && prefix === '' ? reader.literal() : undefined;
}

/** Finds the doc strings of functions and variables, also those that are defined inside another form. */
export function scanLispDocstrings(text: string, scan: Scan, escapes: Escapes): void {
  const definers = definerTable();
  const reader = new LispReader(text, scan, escapes);
  const forms: Form[] = [];
  let prefix = '';
  for (let token = reader.next(); token !== 'end'; token = reader.next()) {
    if (token === 'prefix') {
      prefix += reader.spelling().replace("#'", "'");
      continue;
    }
    const form = token === 'close' ? forms.pop() : forms.at(-1);
    if (token !== 'close') form?.elements.push(elementOf(token, prefix, reader));
    else if (form && !form.isData) reportDefinition(form, definers, scan);
    if (token === 'list' || token === 'vector')
      forms.push({ elements: [], isData: token === 'vector' || prefix !== '' || form?.isData === true });
    prefix = '';
  }
}
