import { uniqueReferences, type Message, type Reference, type Source } from '@msgkit/catalog-core';
import { CommentReader, NO_FLAGS } from './comments.js';
import * as layout from './kernel-layout.js';

const NONE: readonly never[] = [];

/** Makes messages of the kernel's records and texts. It runs before V8 has warmed up, so it makes as few calls as it can. */
export class MessageBuilder {
  readonly messages: Message[] = [];

  // These are not `#private`, which V8 reads more slowly until it has optimized the code.
  private readonly file: string | undefined;
  private readonly comments: CommentReader;
  private records: Int32Array = new Int32Array();
  private sources: readonly string[] = NONE;
  private translations: readonly string[] = NONE;
  private nextSource = 0;
  private nextTranslation = 0;
  private latestFile = '';
  private latestFlags = NO_FLAGS;

  constructor(file: string | undefined, sourceComments: boolean) {
    this.file = file;
    this.comments = new CommentReader(sourceComments);
  }

  add(records: Int32Array, sources: readonly string[], translations: readonly string[]): void {
    this.records = records;
    this.sources = sources;
    this.translations = translations;
    this.nextSource = this.nextTranslation = 0;
    for (let at = 0; at < records.length; at += layout.FIELDS + records[at + layout.REFERENCES]!) {
      const shape = records[at + layout.SHAPE]!;
      const message = this.takeMessage(at, shape);
      this.messages.push(shape & layout.RAW_COMMENTS ? this.withCommentsRead(message) : message);
    }
  }

  private takeMessage(at: number, shape: number): Message {
    const { records, sources, translations } = this;
    const commentCount = records[at + layout.COMMENTS]!;
    const extractedCount = records[at + layout.EXTRACTED_COMMENTS]!;
    const referenceCount = records[at + layout.REFERENCES]!;
    const formCount = records[at + layout.FORMS]!;

    const comments =
      commentCount > 0
        ? translations.slice(this.nextTranslation, (this.nextTranslation += commentCount))
        : NONE;
    const extractedComments =
      extractedCount > 0 ? sources.slice(this.nextSource, (this.nextSource += extractedCount)) : NONE;
    const references = referenceCount > 0 ? this.takeReferences(at + layout.FIELDS, referenceCount) : NONE;
    if (shape & layout.NEW_FLAGS) this.latestFlags = this.comments.flagsOf(sources[this.nextSource++]!);
    const { fuzzy, flags } = shape & (layout.NEW_FLAGS | layout.SAME_FLAGS) ? this.latestFlags : NO_FLAGS;
    const previous =
      shape & layout.HAS_PREVIOUS ? this.takeSource(shape >> layout.PREVIOUS_SHIFT) : undefined;
    // The fields are in the order of `createMessage`.
    return {
      msgctxt: shape & layout.HAS_CONTEXT ? sources[this.nextSource++] : undefined,
      msgid: sources[this.nextSource++]!,
      msgidPlural: shape & layout.HAS_PLURAL ? sources[this.nextSource++] : undefined,
      msgstr: translations.slice(this.nextTranslation, (this.nextTranslation += formCount)),
      comments,
      extractedComments,
      references,
      fuzzy,
      flags,
      previous,
      obsolete: (shape & layout.OBSOLETE) !== 0,
      domain: undefined,
      origin: {
        file: this.file,
        line: records[at + layout.MSGID_LINE]!,
        msgstrLine: records[at + layout.MSGSTR_LINE]!,
      },
    };
  }

  private takeSource(shape: number): Source {
    const take = (): string => this.sources[this.nextSource++]!;
    return {
      msgctxt: shape & layout.HAS_CONTEXT ? take() : undefined,
      msgid: take(),
      msgidPlural: shape & layout.HAS_PLURAL ? take() : undefined,
    };
  }

  private takeReferences(at: number, count: number): readonly Reference[] {
    const references = [this.takeReference(at)];
    if (count === 1) return references;
    for (let index = 1; index < count; index++) references.push(this.takeReference(at + index));
    return uniqueReferences(references);
  }

  private takeReference(at: number): Reference {
    const field = this.records[at]!;
    if (!(field & layout.SAME_FILE)) this.latestFile = this.sources[this.nextSource++]!;
    return { file: this.latestFile, line: field >> 1 === layout.NO_LINE ? undefined : field >> 1 };
  }

  private withCommentsRead(message: Message): Message {
    for (const line of message.comments) this.comments.add(line);
    return { ...message, ...this.comments.take() };
  }
}
