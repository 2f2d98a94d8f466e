// What a merge has to tell the user.
import { describeMessage, type Diagnostic, type Message, type Severity } from '@msgkit/catalog-core';

/** A diagnostic about an entry of the merged catalog, which has no line until it is written. */
export interface Finding extends Diagnostic {
  readonly subject: Message | undefined;
}

function finding(
  severity: Severity,
  code: string,
  subject: Message | undefined,
  message: string,
  fix?: string,
): Finding {
  return { severity, code, subject, message, fix };
}

export function translationConflict(subject: Message): Finding {
  const message = `both sides changed the translation of ${describeMessage(subject)}`;
  return finding(
    'error',
    'merge-conflict',
    subject,
    message,
    'keep one of the #-#-#-#-# blocks, and remove the fuzzy flag',
  );
}

export function ruleConflict(header: Message): Finding {
  const message = 'both sides changed Plural-Forms; ours stands, and theirs is in a comment above it';
  return finding('error', 'merge-conflict', header, message, 'keep one rule, and delete the comment');
}

export function otherRule(subject: Message): Finding {
  const message = `${describeMessage(subject)} was translated for another Plural-Forms, and is now fuzzy`;
  return finding('warning', 'plural-rule-changed', subject, message);
}

export function keptAsObsolete(subject: Message): Finding {
  const message = `a new translation of ${describeMessage(subject)} has no place left, and is kept as obsolete`;
  return finding('note', 'kept-as-obsolete', subject, message);
}

export function charsetOutgrown(header: Message | undefined, charset: string): Finding {
  const message = `${charset} lacks characters of the other side, so the file is now in UTF-8`;
  return finding('warning', 'mixed-charsets', header, message);
}
