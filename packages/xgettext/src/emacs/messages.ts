// The calls with which Emacs shows text, though nobody has marked it.
import { passingFlags, words } from '../core/language.js';
import type { Argument, Literal, Occurrence, Scan } from '../core/scan.js';

const LISP_FORMATTERS = `message error user-error format format-message minibuffer-message message-box message-or-box
  warn lwarn:3 format-prompt byte-compile-warn`;
const LISP_PROMPTERS = `y-or-n-p yes-or-no-p y-or-n-p-with-timeout map-y-or-n-p completing-read completing-read-multiple
  read-string read-from-minibuffer read-minibuffer read-no-blanks-input read-file-name read-directory-name read-buffer
  read-buffer-to-switch read-command read-variable read-number read-passwd read-regexp read-char read-char-exclusive
  read-char-choice read-char-by-name read-char-from-minibuffer read-quoted-char read-event read-key read-key-sequence
  read-key-sequence-vector read-answer read-multiple-choice read-color read-face-name read-coding-system
  read-non-nil-coding-system read-charset read-language-name:2 read-input-method-name read-shell-command
  read-file-modes read-envvar-name read-feature eval-minibuffer edit-and-eval-command register-read-with-preview
  display-warning:2 make-progress-reporter with-temp-message`;
const LISP_MARKERS = '_ gettext dgettext:2 ngettext:1,2 defer-gettext';
const C_CALLS = `message message1 message1_nolog message_nolog message_with_string error verror fatal signal_error
  user_error report_file_error report_file_errno report_file_notify_error add_to_log GETTEXT DEFER_GETTEXT`;

/** The keywords whose string is an `interactive` spec, in Lisp and in C. */
const SPEC_HOLDERS = ['interactive', 'DEFUN'];

export function lispMessageKeywords(): string[] {
  return [...words(LISP_FORMATTERS), ...words(LISP_PROMPTERS), ...words(LISP_MARKERS), 'interactive'];
}

/** Whatever these get is a format string, so a translator must not bring in a percent sign. */
export function lispMessageFlags(): string[] {
  return [
    ...words(LISP_FORMATTERS).map((spec) => `${spec.includes(':') ? spec : `${spec}:1`}:elisp-format`),
    ...passingFlags(words(LISP_MARKERS), 'elisp'),
  ];
}

export function cMessageKeywords(): string[] {
  return [...words(C_CALLS), 'DEFUN:6'];
}

const DIRECTIVE = /%(?:\d+\$)?[-+ #0]*[\d*]*(?:\.[\d*]*)?(?:hh?|ll?|[jztL])?(?:<PRI\w+>|[a-zA-Z%])/g;

function hasWords({ literal }: Argument): boolean {
  return /\p{L}/u.test(literal.text.replace(DIRECTIVE, ''));
}

/** Each line of a spec is a code letter and its prompt. Modifiers lead the whole. */
function promptsOf({ msgid, ...rest }: Occurrence): Occurrence[] {
  const { literal } = msgid;
  const lines = literal.text.replace(/^[*@^]+/, '').split('\n');
  return lines.map((line) => ({
    ...rest,
    msgid: { ...msgid, literal: { ...literal, text: line.slice(1) } },
  }));
}

/**
 * A scan that splits `interactive` specs into their prompts, and skips strings with nothing to translate. In C a spec
 * can also be Lisp code, which goes to `scanCode`.
 */
export function scanForShownText(scan: Scan, scanCode?: (code: Literal, scan: Scan) => void): Scan {
  const report = (message: Occurrence): void => {
    if (hasWords(message.msgid)) scan.found(message);
  };
  const found = (occurrence: Occurrence): void => {
    const { literal } = occurrence.msgid;
    if (!SPEC_HOLDERS.includes(occurrence.keyword ?? '')) report(occurrence);
    else if (literal.text.startsWith('(')) scanCode?.(literal, scan);
    else promptsOf(occurrence).forEach(report);
  };
  return { ...scan, found };
}
