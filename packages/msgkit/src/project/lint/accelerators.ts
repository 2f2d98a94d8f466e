import { describeMessage, translationPlace, type Diagnostic, type Message } from '@msgkit/catalog-core';

/**
 * A label with one mark of GTK or Qt: at the start of a word, or inside a capitalized one. That leaves out `file_name`,
 * `LC_ALL`, `R&D` and `&amp;`.
 */
const LABEL = /^(?:[^_&\n]*[ (-])?(?:[A-Z][a-z]*(?=[_&][a-z]))?([_&])(?!\w+;)[A-Za-z\d][^_&\n]*$/;
const MAX_LABEL_LENGTH = 80;

/** With this many labels, losing most of the marks is a team's policy, as in scripts that have no key for a letter. */
const MIN_LABELS_FOR_POLICY = 20;

function markOf({ msgid, msgidPlural }: Message): string | undefined {
  if (msgidPlural !== undefined || msgid.length > MAX_LABEL_LENGTH) return undefined;
  return msgid.includes('_') || msgid.includes('&') ? LABEL.exec(msgid)?.[1] : undefined;
}

/** A doubled mark is plain text, and one before a space underlines nothing. */
function hasAccelerator(text: string, mark: string): boolean {
  return (mark === '_' ? /(?<!_)(?:__)*_[^_\s]/ : /(?<!&)(?:&&)*&[^&\s]/).test(text);
}

/** Finds the labels whose translations have lost their keyboard accelerator. */
export function checkAccelerators(messages: readonly Message[]): Diagnostic[] {
  const lost: Diagnostic[] = [];
  let labels = 0;
  for (const message of messages) {
    const mark = markOf(message);
    if (mark === undefined) continue;
    labels++;
    if (hasAccelerator(message.msgstr[0] ?? '', mark)) continue;
    lost.push({
      ...translationPlace(message),
      code: 'accelerator-lost',
      severity: 'warning',
      message: `the translation of ${describeMessage(message)} has no '${mark}' accelerator`,
    });
  }
  const [first] = lost;
  if (!first || labels < MIN_LABELS_FOR_POLICY || lost.length * 2 <= labels) return lost;
  const message = `${lost.length} of ${labels} labels are translated without their accelerator`;
  return [{ ...first, code: 'accelerators-unused', severity: 'note', message }];
}
