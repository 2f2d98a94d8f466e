import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, findProgram, launcher, poHeader, ROOT, run, runIn } from '#testing';
import { parsePo, printPo } from '@msgkit/po';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const entry = (context, msgid, msgstr) => `msgctxt "${context}"\nmsgid "${msgid}"\nmsgstr "${msgstr}"\n\n`;

describe('msgfmt --elisp', () => {
  it('writes a data file for each source file, or else for the catalog', () => {
    const files = {
      'one.po': `${poHeader()}#: lisp/a.el:1\n${entry('function:f', 'F.', '\\") (evil \\\\')}msgid "plain"\nmsgstr "x"\n`,
      'two.po': `${poHeader()}${entry('variable:v', 'V.', 'W.')}#, fuzzy\n${entry('variable:u', 'U.', 'X.')}`,
    };
    const outcome = run('msgfmt', ['--elisp', '-l', 'de', '-d', 'out', 'one.po', 'two.po'], { files });
    const data = (name) => outcome.files[name].toString().replace(/^;.*\n/, '');
    expect(data('out/de/a.eld')).toBe('(msgkit-doc 1\n ("function:f"\n  "F."\n  "\\") (evil \\\\")\n )\n');
    expect(data('out/de/two.eld')).toBe('(msgkit-doc 1\n ("variable:v"\n  "V."\n  "W.")\n )\n');
    expect(outcome.stderr).toContain('[not-a-docstring]');
  });

  it.each([
    ['-d out', 'requires a "-l locale"'],
    ['-l de', 'requires a "-d directory"'],
    ['-l ../de -d out', 'is not a locale name'],
  ])('refuses %s', (line, cause) => {
    const { status, stderr } = run('msgfmt', ['--elisp', ...line.split(' '), 'a.po'], {
      files: { 'a.po': poHeader() },
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
  });
});

const emacs = findProgram('emacs');

describe.skipIf(!emacs)('from source to help in Emacs', () => {
  const SOURCE = `;; -*- lexical-binding: t -*-
(defun water (bed) "Water BED with \\\\[save-buffer]." bed)
(defun weed () "Pull weeds." nil)
(defun prune () "Cut branches." nil)
(defun sow () "Sow seeds." nil)
(defalias 'irrigate #'water)
(defvar bed-size 2 "Size of a bed.")
(define-minor-mode frost-mode "Watch for frost.\n\nIt warns at night.")
`;
  const C_SOURCE =
    'DEFUN ("null", Fnull, Snull, 1, 1, 0,\n doc: /* Return t if OBJECT is nil, and return nil otherwise.  */)\n';
  const TRANSLATIONS = {
    de: {
      'function:water': 'Gießt BED mit \\[save-buffer].',
      'function:prune': 'fuzzy',
      'function:sow': 'Sät.',
      'variable:bed-size': 'Größe eines Beets.',
      'function:frost-mode': 'Achtet auf Frost.',
      'function:null': 'Ist OBJECT nil?',
    },
    fr: { 'function:water': 'Arrose BED.', 'function:weed': 'Désherbe.' },
  };
  const folder = createFolder({
    'garden.el': SOURCE,
    'data.c': C_SOURCE,
    'tr/xx/garden.eld': '(kill-emacs 7)',
  });
  const ours = (command, line) =>
    expect(runIn(folder, [...launcher('msgkit', command), ...line.split(' ')]).status).toBe(0);

  beforeAll(() => {
    ours('xgettext', '--docstrings --copyright-holder=é -o docs.pot garden.el data.c');
    for (const [locale, texts] of Object.entries(TRANSLATIONS)) {
      const messages = parsePo(readFileSync(join(folder, 'docs.pot'))).messages.map((message) => {
        const text = texts[message.msgctxt];
        return text ? { ...message, msgstr: [text], fuzzy: text === 'fuzzy' } : message;
      });
      writeFileSync(join(folder, `${locale}.po`), printPo({ messages }));
      ours('msgfmt', `--elisp -l ${locale} -d tr ${locale}.po`);
    }
    writeFileSync(join(folder, 'garden.el'), SOURCE.replace('Sow seeds.', 'Sow seeds.\n\nOnly in spring.'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  function evaluate(form, LANGUAGE = 'de_AT:fr') {
    const setUp = `(progn (setq msgkit-doc-path (list (expand-file-name "tr"))) (msgkit-doc-mode)
      (defun shown (describe symbol) (funcall describe symbol) (with-current-buffer "*Help*" (buffer-string))))`;
    const library = join(ROOT, 'packages/msgfmt/assets/msgkit-doc.el');
    const line = [
      emacs,
      '-Q',
      '--batch',
      '-l',
      library,
      '-l',
      'garden.el',
      '--eval',
      setUp,
      '--eval',
      `(princ ${form})`,
    ];
    const { status, stdout, stderr } = runIn(folder, line, { env: { LANGUAGE } });
    expect(status, stderr).toBe(0);
    return stdout.toString() + stderr;
  }

  it.each([
    ['the translation, with keys filled in', 'function', 'water', '(water BED)\n\nGießt BED mit C-x C-s.'],
    ["a variable's", 'variable', 'bed-size', 'Größe eines Beets.'],
    ["a primitive's", 'function', 'null', '(null OBJECT)\n\nIst OBJECT nil?'],
    ["that of an alias's target", 'function', 'irrigate', 'Gießt BED'],
    [
      "a mode's, with what Emacs adds to it",
      'function',
      'frost-mode',
      'Achtet auf Frost.\n\nThis is a minor mode.',
    ],
    ['the next language where the first has none', 'function', 'weed', 'Désherbe.'],
    ['the original for a fuzzy one', 'function', 'prune', 'Cut branches.'],
    ['the original for one of an older doc string', 'function', 'sow', 'Sow seeds.\n\nOnly in spring.'],
  ])('shows %s', (_, kind, symbol, text) => {
    expect(evaluate(`(shown #'describe-${kind} '${symbol})`)).toContain(text);
  });

  it('reads only the file that is asked about, and leaves the doc string as it was', () => {
    const form = `(list (hash-table-count msgkit-doc--cache) (progn (shown #'describe-function 'water) nil)
      (hash-table-count msgkit-doc--cache) (documentation 'water t))`;
    expect(evaluate(form)).toContain('(0 nil 1 Water BED with \\[save-buffer].)');
  });

  it('warns of a damaged file, does not evaluate it, and goes on', () => {
    const output = evaluate("(shown #'describe-function 'water)", 'xx:fr');
    expect(output).toContain('Arrose BED.');
    expect(output).toContain('Cannot read');
  });
});
