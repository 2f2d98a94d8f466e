;;; msgkit-doc.el --- Show doc strings in your language  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "27.1"))
;; Keywords: help, i18n
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; With `msgkit-doc-mode' on, `describe-function' and `describe-variable'
;; show the translations that "msgfmt --elisp" has written to a directory
;; of `msgkit-doc-path'.  The data files are read and never evaluated.

;;; Code:

(require 'help-fns)
(require 'seq)

(defgroup msgkit-doc nil
  "Translated doc strings."
  :group 'help)

(defcustom msgkit-doc-path (list (locate-user-emacs-file "translations"))
  "Directories that hold a subdirectory of translations for each language."
  :type '(repeat directory))

(defcustom msgkit-doc-languages nil
  "Languages to try in order, such as (\"de_AT\" \"fr\").
If nil, the environment decides, as it does for other programs."
  :type '(repeat string))

(defconst msgkit-doc--usage "\n\n(fn\\(?: .*\\)?)\\'"
  "Matches the arguments at the end of a function's doc string.")

(defconst msgkit-doc--generated
  (rx bos (* "\n")
      (or (seq "This is a " (? "global ") "minor mode.")
          "If called from Lisp, toggle"
          "To check whether the minor mode is enabled"
          "The mode's hook is called"
          "In addition to any hooks its parent mode"
          "This mode runs the hook"
          (seq "This " (or "function" "macro") " has " (* nonl) "advice")
          (seq "\\{" (* nonl) "}" (* "\n") eos)))
  "Matches a paragraph that Emacs adds to the doc string of a mode or advice.")

(defvar msgkit-doc--cache (make-hash-table :test #'equal)
  "Maps each data file that was read to its time and its records.")

(defun msgkit-doc--environment-languages ()
  "Return the languages that the environment asks for."
  (let* ((value (lambda (name) (car (remove "" (list (getenv name))))))
         (locale (seq-some value '("LC_ALL" "LC_MESSAGES" "LANG"))))
    (unless (member locale '(nil "C" "POSIX"))
      (split-string (or (funcall value "LANGUAGE") locale) ":" t))))

(defun msgkit-doc--variants (locale)
  "Return the names to try for LOCALE, the most specific first."
  (when (string-match "\\`\\([a-zA-Z]+\\)\\([_-][[:alnum:]_-]+\\)?\\(?:\\.[[:alnum:]-]+\\)?\\(@[[:alnum:]]+\\)?\\'"
                      locale)
    (let ((language (match-string 1 locale))
          (territory (match-string 2 locale))
          (modifier (match-string 3 locale)))
      (delete-dups (list locale
                         (concat language territory modifier)
                         (concat language modifier)
                         (concat language territory)
                         language)))))

(defun msgkit-doc--read (file)
  "Return the records of FILE, or nil with a warning if it is damaged."
  (condition-case problem
      (let ((data (with-temp-buffer
                    (let ((coding-system-for-read 'utf-8)
                          (read-circle nil))
                      (insert-file-contents file)
                      (read (current-buffer))))))
        (unless (and (equal (seq-take data 2) '(msgkit-doc 1))
                     (seq-every-p (lambda (record)
                                    (and (= (length record) 3)
                                         (seq-every-p #'stringp record)))
                                  (cddr data)))
          (error "Not what \"msgfmt --elisp\" writes"))
        ;; Text properties can hold code that the display would run.
        (mapcar (lambda (record) (mapcar #'substring-no-properties record))
                (cddr data)))
    (error (lwarn 'msgkit-doc :warning "Cannot read %s: %s"
                  file (error-message-string problem))
           nil)))

(defun msgkit-doc--records (file)
  "Return the records of FILE, which is read again only if it has changed."
  (let ((time (file-attribute-modification-time (file-attributes file)))
        (cached (gethash file msgkit-doc--cache)))
    (cond ((null time) nil)
          ((equal time (car cached)) (cdr cached))
          (t (cdr (puthash file (cons time (msgkit-doc--read file))
                           msgkit-doc--cache))))))

(defun msgkit-doc--data-files (source)
  "Return the files that may translate the file SOURCE, in order of preference."
  (let ((name (concat (file-name-base (replace-regexp-in-string "\\.gz\\'" "" source))
                      ".eld")))
    (seq-mapcat (lambda (locale)
                  (mapcar (lambda (directory)
                            (expand-file-name (concat locale "/" name) directory))
                          msgkit-doc-path))
                (seq-mapcat #'msgkit-doc--variants
                            (or msgkit-doc-languages
                                (msgkit-doc--environment-languages))))))

(defun msgkit-doc--without-usage (doc)
  "Return DOC without the arguments at its end."
  (substring doc 0 (string-match msgkit-doc--usage doc)))

(defun msgkit-doc--replace (doc original translation)
  "Return DOC with TRANSLATION in place of ORIGINAL.
Return nil if DOC has changed since ORIGINAL was taken from it."
  (let* ((text (msgkit-doc--without-usage doc))
         (split (lambda (string) (split-string string "\n\n" t "[ \n]+")))
         (own (funcall split (msgkit-doc--without-usage original)))
         (paragraphs (funcall split text))
         (added (seq-filter (lambda (paragraph)
                              (and (string-match-p msgkit-doc--generated paragraph)
                                   (not (member paragraph own))))
                            paragraphs)))
    (when (equal (seq-difference paragraphs added) own)
      (concat (mapconcat #'identity
                         (cons (msgkit-doc--without-usage translation) added)
                         "\n\n")
              (substring doc (length text))))))

(defun msgkit-doc--source (kind symbol)
  "Return the name of the file that defines SYMBOL as a KIND, if it is known."
  (let* ((definition (if (eq kind 'variable)
                         'defvar
                       (advice--cd*r (symbol-function symbol))))
         (file (find-lisp-object-file-name symbol definition)))
    (cond ((not (eq file 'C-source)) file)
          ((eq kind 'variable) (help-C-file-name symbol 'var))
          (t (help-C-file-name definition 'subr)))))

(defun msgkit-doc--translate (kind symbol doc)
  "Return the translation of DOC, the doc string of SYMBOL, or nil.
KIND is `function' or `variable'."
  (let ((context (format "%s:%s" kind (symbol-name symbol)))
        (source (msgkit-doc--source kind symbol)))
    (when (and (stringp doc) (stringp source))
      (seq-some (lambda (file)
                  (seq-some (lambda (record)
                              (and (equal (car record) context)
                                   (apply #'msgkit-doc--replace doc (cdr record))))
                            (msgkit-doc--records file)))
                (msgkit-doc--data-files source)))))

(defun msgkit-doc--call-with (symbol property doc function)
  "Call FUNCTION while PROPERTY of SYMBOL is DOC, unless DOC is nil.
Help looks at this property first, so no primitive needs advice."
  (if (null doc)
      (funcall function)
    (let ((old (get symbol property)))
      (put symbol property doc)
      (unwind-protect (funcall function)
        (put symbol property old)))))

(defun msgkit-doc--function (symbol)
  "Return the translated doc string of the function SYMBOL, or nil."
  (when (and symbol (symbolp symbol) (fboundp symbol))
    (or (msgkit-doc--translate 'function symbol (ignore-errors (documentation symbol t)))
        ;; An alias without a doc string shows that of its target.
        (and (not (get symbol 'function-documentation))
             (msgkit-doc--function (symbol-function symbol))))))

(defun msgkit-doc--variable (symbol)
  "Return the translated doc string of the variable SYMBOL, or nil."
  (when (and symbol (symbolp symbol))
    (let ((doc (documentation-property symbol 'variable-documentation t)))
      (seq-some (lambda (name) (msgkit-doc--translate 'variable name doc))
                (delete-dups (list symbol (indirect-variable symbol)))))))

(defun msgkit-doc--describe-function (describe function &rest arguments)
  "Call DESCRIBE on FUNCTION and ARGUMENTS with the translation in place."
  (msgkit-doc--call-with function 'function-documentation
                         (msgkit-doc--function function)
                         (lambda () (apply describe function arguments))))

(defun msgkit-doc--describe-variable (describe variable &rest arguments)
  "Call DESCRIBE on VARIABLE and ARGUMENTS with the translation in place."
  (msgkit-doc--call-with variable 'variable-documentation
                         (msgkit-doc--variable variable)
                         (lambda () (apply describe variable arguments))))

;;;###autoload
(define-minor-mode msgkit-doc-mode
  "Show translated doc strings in the help for functions and variables."
  :global t
  (dolist (pair '((describe-function-1 . msgkit-doc--describe-function)
                  (describe-variable . msgkit-doc--describe-variable)))
    (if msgkit-doc-mode
        (advice-add (car pair) :around (cdr pair))
      (advice-remove (car pair) (cdr pair)))))

(provide 'msgkit-doc)

;;; msgkit-doc.el ends here
