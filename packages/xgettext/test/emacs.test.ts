import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, inFolder, ROOT, runIn } from '#testing';
import { describe, expect, it } from 'vitest';
import { EMACS, emacsLisp } from '../../../tools/parity/xgettext/real-sources.js';
import { extract } from '../src/index.js';
import { extractFrom, keysOf } from './helpers.js';

describe('shown text', () => {
  it.each([
    [
      'messages and errors',
      'el',
      '(message "a") (user-error "b %s" x) (format "c") (concat "no")',
      ['a', 'b %s', 'c'],
    ],
    ['prompts', 'el', '(y-or-n-p "a? ") (read-string "b: " "no")', ['a? ', 'b: ']],
    ['marked strings', 'el', '(gettext "a") (dgettext "no" "b") (defer-gettext "c")', ['a', 'b', 'c']],
    [
      'each prompt of a spec',
      'el',
      '(interactive "*^sName: \\nP\\nnAge of %s: ")',
      ['Name: ', 'Age of %s: '],
    ],
    [
      'nothing without a letter',
      'el',
      '(message "%s: ") (format "%-3d%%") (interactive "p") (message "é")',
      ['é'],
    ],
    ['escapes as Emacs reads them', 'el', '(message "a\\s\\u00e9\\N{EM DASH}\\x41\\ b\\\nc")', ['a é—Abc']],
    [
      'calls in C',
      'c',
      'error ("a"); report_file_error ("b", f); DEFER_GETTEXT ("c"); message ("%s")',
      ['a', 'b', 'c'],
    ],
    [
      'the prompts of DEFUN',
      'c',
      'DEFUN ("f", Ff, Sf, 1, 1, "fFile: \\np", doc: /* No */) DEFUN ("g", Fg, Sg, 0, 0, "(list x)", 0)',
      ['File: '],
    ],
  ])('takes %s', (_, extension, source, keys) => {
    expect(keysOf(extension, source, { take: 'emacs' })).toEqual(keys);
  });

  it('takes the messages of a DEFUN whose spec is Lisp code, at the line of the spec', () => {
    const source = String.raw`DEFUN ("f", Ff, Sf, 2, 2,
      "(list (read-file-name \"File \\\"a\\\": \" \"no\") \
         (read-string (format \"Mode of %s: \" x)) (message \"%s\"))", doc: /* No */)`;
    const { messages, diagnostics } = extractFrom('c', source, { take: 'emacs' });
    expect(messages).toMatchObject([
      { msgid: 'File "a": ', references: [{ file: 'a.c', line: 2 }], flags: [] },
      {
        msgid: 'Mode of %s: ',
        references: [{ file: 'a.c', line: 2 }],
        flags: expect.arrayContaining(['elisp-format']),
      },
    ]);
    expect(diagnostics).toEqual([]);
  });

  it('marks what goes to format as a format string', () => {
    expect(extractFrom('el', '(message "a")', { take: 'emacs' }).messages[0].flags).toEqual(['elisp-format']);
  });
});

describe('doc strings', () => {
  it.each([
    [
      'functions',
      'el',
      '(defun f (a) "F." (message "no")) (cl-defmacro m ((a "no")) "M.")',
      ['function:f|F.', 'function:m|M.'],
    ],
    [
      'variables',
      'el',
      '(defvar a "no") (defvar b "no" "B.") (defcustom c \'(1) "C." :type x)',
      ['variable:b|B.', 'variable:c|C.'],
    ],
    [
      'modes',
      'el',
      '(define-minor-mode a "A.") (define-derived-mode b nil "no" "B.")',
      ['function:a|A.', 'function:b|B.'],
    ],
    ['aliases', 'el', '(defalias \'a #\'b "A.") (defalias name #\'b "no")', ['function:a|A.']],
    ['keymaps', 'el', '(defvar-keymap m :doc "M." "k" #\'f)', ['variable:m|M.']],
    ['inner definitions', 'el', '(when x (defconst a ?\\( "A."))', ['variable:a|A.']],
    ['nothing from data', 'el', '\'(defun a () "no") `(progn (defun ,b () "no")) (defun c () "")', []],
    [
      'DEFUN',
      'c',
      'DEFUN ("a-b", Fa, Sa, 1, MANY, "sX: ",\n doc: /* One.\nTwo \\\\[key].\nusage: (a-b &rest X)  */)',
      ['function:a-b|One.\nTwo \\[key].'],
    ],
    ['DEFVAR', 'c', '  DEFVAR_PER_BUFFER ("v", &BVAR (b, v), Qnil,\n doc: /* V.  */);', ['variable:v|V.']],
  ])('takes %s', (_, extension, source, keys) => {
    expect(keysOf(extension, source, { take: 'docstrings' })).toEqual(keys);
  });

  it('are no format strings', () => {
    expect(extractFrom('el', '(defvar a 1 "Use %s.")', { take: 'docstrings' }).messages[0].flags).toEqual([]);
  });

  const emacs = findProgram('emacs');
  it.skipIf(!emacs || !existsSync(EMACS))('are those that Emacs reads in its own Lisp', () => {
    const files = emacsLisp(120);
    const script = join(ROOT, 'tools/parity/xgettext/read-docstrings.el');
    const { stdout } = inFolder(files, (folder) =>
      runIn(folder, [emacs, '-Q', '--script', script, ...Object.keys(files)]),
    );
    const theirs = new Set(
      stdout
        .toString()
        .trim()
        .split('\n')
        .map((line) => JSON.stringify(JSON.parse(line))),
    );
    const { catalog } = extract(
      Object.entries(files).map(([name, content]) => ({ name, content })),
      { take: 'docstrings' },
    );
    const ours = catalog.messages.flatMap(({ references, msgctxt, msgid }) =>
      references.map(({ file }) => JSON.stringify([file, msgctxt, msgid])),
    );
    expect(theirs.size).toBeGreaterThan(1000);
    expect([ours.filter((doc) => !theirs.has(doc)), new Set(ours).size]).toEqual([[], theirs.size]);
  });
});
