;;; support.el --- What the tests in Emacs share  -*- lexical-binding: t -*-

(require 'ert)

(defconst xf8-test-root (expand-file-name "../.." (file-name-directory load-file-name)))

(defun xf8-test-follow-manual (feature)
  "Evaluate the manual's lines that start by requiring FEATURE."
  (with-temp-buffer
    (insert-file-contents (expand-file-name "docs/editors.md" xf8-test-root))
    (search-forward (format "```elisp\n(require '%s)" feature))
    (eval-region (line-beginning-position) (progn (search-forward "```") (match-beginning 0)))))

(defun xf8-test-wait (predicate)
  "Serve xf8 until PREDICATE holds."
  (let ((deadline (+ (float-time) 30)))
    (while (and (not (funcall predicate)) (< (float-time) deadline))
      (accept-process-output nil 0.05))
    (should (funcall predicate))))

(provide 'xf8-test-support)
