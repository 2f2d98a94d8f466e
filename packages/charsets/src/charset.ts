/** A way to write text as bytes. */
export interface Charset {
  /** GNU's canonical name, such as `UTF-8` or `ISO-8859-2`. */
  readonly name: string;
  /** Whether this is a legacy East Asian charset, in which characters of ambiguous width take two columns. */
  readonly cjk: boolean;
  /**
   * ASCII characters that stand for something else once the text leaves this charset: the byte that escapes a quote
   * in SHIFT_JIS is "¥" to iconv. `decode` gives the ASCII character, which PO syntax needs, and `recode` applies this.
   */
  readonly readsAs?: Readonly<Record<string, string>> | undefined;
  /** Characters that this charset lacks, and the look-alikes that iconv writes for them. */
  readonly writesAs?: Readonly<Record<string, string>> | undefined;
  /** Never fails: a byte that is not valid here becomes a raw byte, which `encode` writes back as it was. */
  decode(bytes: Uint8Array): string;
  /** Returns nothing if the charset lacks one of the characters. */
  encode(text: string): Uint8Array | undefined;
}
