import { Call } from '../core/call.js';
import type { FormatContext } from '../core/flags.js';
import type { Scan } from '../core/scan.js';
import { startsInterest } from '../core/skipper.js';
import type { Escapes } from './escapes.js';
import { LispReader, type Token } from './reader.js';

/** An open list or vector. */
interface Form {
  /** Absent until the first element has shown what is called. */
  call: Call | undefined;
  readonly outer: FormatContext;
  count: number;
}

/** Finds the calls in Emacs Lisp. Any list that starts with a symbol counts as one, quoted or not. */
class LispScanner {
  readonly #scan: Scan;
  /** With `extractAll`, GNU takes each string at once, and in this language alone it still follows keywords too. */
  readonly #marked: Scan;
  readonly #reader: LispReader;
  /** The open forms, from the outermost call of interest on. */
  readonly #forms: Form[] = [];

  constructor(text: string, scan: Scan, escapes: Escapes) {
    this.#scan = scan;
    this.#marked = { ...scan, extractAll: false };
    this.#reader = new LispReader(text, scan, escapes);
  }

  run(): void {
    const forms = this.#forms;
    let isQuoted = false;
    for (let token = this.#reader.next(); token !== 'end'; token = this.#reader.next()) {
      const call = isQuoted || token === 'close' ? undefined : this.#enterElement(token);
      isQuoted = token === 'prefix';
      if (token === 'close') this.#close();
      else if (token === 'list') forms.push({ call: undefined, outer: call?.formats, count: 0 });
      else if (token === 'vector' && forms.length > 0)
        forms.push({ call: this.#call(''), outer: undefined, count: 0 });
      else if (token === 'string') this.#string(call);
      if (forms.length === 0 && !isQuoted) this.#reader.skip();
    }
    while (forms.length > 0) this.#close();
  }

  /** Counts an element of the open form, and returns the call of which it is an argument, if any. */
  #enterElement(token: Token): Call | undefined {
    const form = this.#forms.at(-1);
    if (form?.call) {
      if (form.count++ > 0) form.call.nextArgument();
      return form.call;
    }
    if (!form) return undefined;
    const name = token === 'symbol' ? this.#reader.spelling() : '';
    if (this.#forms.length === 1 && !startsInterest(name, this.#scan.keywords, this.#scan.flags))
      this.#forms.pop();
    else form.call = this.#call(name, name === '' ? undefined : form.outer);
    return undefined;
  }

  #call(name: string, outer?: FormatContext): Call {
    return new Call(this.#marked, name, outer);
  }

  #string(call: Call | undefined): void {
    if (!call && !this.#scan.extractAll) return;
    const literal = this.#reader.literal();
    if (this.#scan.extractAll) this.#scan.found({ msgid: { literal, formats: undefined } });
    call?.add(literal);
  }

  #close(): void {
    const form = this.#forms.pop();
    form?.call?.finish(form.count);
  }
}

export function scanLisp(text: string, scan: Scan, escapes: Escapes): void {
  new LispScanner(text, scan, escapes).run();
}
