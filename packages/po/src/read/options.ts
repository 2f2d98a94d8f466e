/** How to read a PO file. */
export interface ParseOptions {
  /** The name to give in diagnostics. */
  readonly file?: string | undefined;
  /** Keeps messages that are defined twice, as `msguniq` needs, instead of reporting them. */
  readonly allowDuplicates?: boolean | undefined;
  /** `false` passes over references and extracted comments, which saves time where only translations are wanted. */
  readonly sourceComments?: boolean | undefined;
  /** Called now and then while a large file is read. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}
