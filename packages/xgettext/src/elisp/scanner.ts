import { Call } from '../core/call.js';
import type { FormatContext } from '../core/flags.js';
import type { Scan } from '../core/scan.js';
import type { Escapes } from './escapes.js';
import { LispReader } from './reader.js';

/** An open list or vector. */
interface Form {
  /** Absent until the first element has shown what is called. */
  call: Call | undefined;
  readonly outer: FormatContext;
  count: number;
}

/** Finds the calls in Emacs Lisp. Any list that starts with a symbol counts as one, quoted or not. */
export function scanLisp(text: string, scan: Scan, escapes: Escapes): void {
  const reader = new LispReader(text, scan, escapes);
  // With `extractAll`, GNU takes each string at once, and in this language alone it still follows keywords too.
  const marked = { ...scan, extractAll: false };
  const nothing = new Call(marked, '', undefined);
  const forms: Form[] = [];
  let quoted = false;

  const close = (): void => {
    const form = forms.pop();
    form?.call?.finish(form.count);
  };
  /** The call of which the next object is an argument. */
  const enterElement = (name: () => string): Call => {
    const form = forms[forms.length - 1];
    if (!form) return nothing;
    if (!form.call) {
      form.call = new Call(marked, name(), form.outer);
      return nothing;
    }
    if (form.count++ > 0) form.call.nextArgument();
    return form.call;
  };
  const symbolName = (): string => reader.spelling();
  const noName = (): string => '';

  for (let token = reader.next(); token !== 'end'; token = reader.next()) {
    const call =
      quoted || token === 'close' ? nothing : enterElement(token === 'symbol' ? symbolName : noName);
    quoted = token === 'prefix';
    if (token === 'close') close();
    else if (token === 'list') forms.push({ call: undefined, outer: call.formats, count: 0 });
    else if (token === 'vector') forms.push({ call: nothing, outer: undefined, count: 0 });
    else if (token === 'string') {
      const literal = reader.literal();
      if (scan.extractAll) scan.found({ msgid: { literal, formats: undefined } });
      call.add(literal);
    }
  }
  while (forms.length > 0) close();
}
