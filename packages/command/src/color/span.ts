/** A stretch of a PO file that has one of the CSS classes of GNU's manual. */
export interface Span {
  readonly className: string;
  readonly children: readonly Markup[];
}

export type Markup = Span | string;

export function span(className: string, ...children: Markup[]): Span {
  return { className, children };
}
