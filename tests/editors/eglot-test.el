;;; eglot-test.el --- xf8's language server in Emacs, set up as the manual says  -*- lexical-binding: t -*-

(require 'xf8-test-support (expand-file-name "support" (file-name-directory load-file-name)))

(xf8-test-follow-manual 'eglot)

(defun xf8-test-messages ()
  "Each message that the buffer shows, as the text that it marks and its own."
  (flymake-start)
  (mapcar (lambda (message)
            (list (buffer-substring-no-properties (flymake-diagnostic-beg message) (flymake-diagnostic-end message))
                  (flymake-diagnostic-text message)))
          (flymake-diagnostics)))

(ert-deftest xf8-marks-a-mistake-until-it-is-mended ()
  (let ((folder (make-temp-file "xf8 eglot " t))
        (eglot-sync-connect t))
    (unwind-protect
        (with-current-buffer (find-file (expand-file-name "main.ms" folder))
          (insert "\t.ORG\t0\nSTART\tCLR\n\tJMP\tSTRAT\n\t.END\n")
          (save-buffer)
          (call-interactively #'eglot)
          (xf8-test-wait #'xf8-test-messages)
          (pcase-let ((`((,marked ,text)) (xf8-test-messages)))
            (should (equal marked "STRAT"))
            (should (string-match-p "'STRAT' is not defined" text)))

          (search-backward "STRAT")
          (replace-match "START")
          (save-buffer)
          (backward-word)
          (xref-find-definitions "START")
          (should (equal (line-number-at-pos) 2))
          (xf8-test-wait (lambda () (null (xf8-test-messages))))
          (eglot-shutdown (eglot-current-server)))
      (delete-directory folder t))))
