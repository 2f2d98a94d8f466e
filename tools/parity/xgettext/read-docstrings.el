;;; read-docstrings.el --- List doc strings as Emacs reads them  -*- lexical-binding: t -*-

;; Usage: emacs -Q --script read-docstrings.el FILE...
;; Prints a line of JSON, [FILE, CONTEXT, TEXT], for each doc string that is not empty.

(pcase-dolist
    (`(,kind ,place . ,heads)
     '(("function" 2 define-skeleton define-minor-mode)
       ("function" 3 defun defmacro defsubst defun* defmacro* cl-defun cl-defmacro cl-defsubst cl-defgeneric
        define-inline iter-defun cl-iter-defun define-overloadable-function defalias define-compilation-mode)
       ("function" 4 define-obsolete-function-alias define-globalized-minor-mode define-global-minor-mode
        define-derived-mode)
       ("function" 7 define-generic-mode)
       ("variable" 3 defvar defconst defcustom defvar-local defimage defvaralias define-abbrev-table)
       ("variable" 4 define-obsolete-variable-alias)))
  (dolist (head heads)
    (put head 'definer (cons kind place))))

(defun defined-name (form)
  "Return the symbol that FORM defines, if that is known before it runs."
  (let ((name (cadr form)))
    (if (or (functionp (car form)) (string-suffix-p "-alias" (symbol-name (car form))))
        (and (memq (car-safe name) '(quote function)) (cadr name))
      name)))

(defun as-unicode (text)
  "Return TEXT with each raw byte as its Latin-1 character."
  (replace-regexp-in-string "[\200-\377]"
                            (lambda (byte) (string (multibyte-char-to-unibyte (aref byte 0))))
                            (string-to-multibyte text) t t))

(defun walk (file form)
  (unless (memq (car form) '(quote function \`))
    (let ((definer (and (symbolp (car form)) (get (car form) 'definer))))
      (when (and definer (proper-list-p form))
        (let ((name (defined-name form))
              (doc (nth (cdr definer) form)))
          (when (and name (symbolp name) (stringp doc) (not (equal doc "")))
            (princ (json-serialize (vector file (concat (car definer) ":" (symbol-name name)) (as-unicode doc))))
            (terpri)))))
    (while (consp form)
      (when (consp (car form)) (walk file (car form)))
      (setq form (cdr form)))))

(setq gc-cons-threshold 100000000)
(byte-compile 'walk)
(while command-line-args-left
  (let ((file (pop command-line-args-left)))
    (with-temp-buffer
      (insert-file-contents file)
      (condition-case nil
          (while t (walk file (list (read (current-buffer)))))
        (end-of-file nil)))))
