;;; dap-mode-test.el --- xf8 dap in Emacs, set up as the manual says  -*- lexical-binding: t -*-

(require 'xf8-test-support (expand-file-name "support" (file-name-directory load-file-name)))

(xf8-test-follow-manual 'dap-mode)

(defun xf8-test-move (command line)
  "Run COMMAND as a user does, and expect the cursor on LINE of multiply.ms."
  (let* ((has-stopped nil)
         (dap-stack-frame-changed-hook (list (lambda (session) (setq has-stopped (dap--debug-session-active-frame session))))))
    (if (commandp command) (call-interactively command) (funcall command))
    (xf8-test-wait (lambda () has-stopped))
    (with-current-buffer (window-buffer)
      (should (equal (list (buffer-name) (line-number-at-pos)) (list "multiply.ms" line))))))

(defun xf8-test-evaluate (expression)
  (gethash "result" (dap-request (dap--cur-session) "evaluate" :expression expression :context "repl")))

(defun xf8-test-start (&rest keys)
  "Debug the current buffer with the manual's template and further KEYS."
  (dap-debug (append keys (copy-tree (cdr (assoc "xf8" dap-debug-template-configurations))))))

(ert-deftest xf8-steps-from-a-breakpoint-to-the-end ()
  (find-file (expand-file-name "examples/multiply.ms" xf8-test-root))
  (search-forward "\tCALL\tMUL")
  (dap-breakpoint-add)
  (xf8-test-move #'xf8-test-start 24)
  (xf8-test-move #'dap-step-in 37)
  (xf8-test-move #'dap-next 38)
  (xf8-test-move #'xf8-step-back 37)
  (xf8-test-move #'dap-step-out 25)
  (should (equal (xf8-test-evaluate "r[HIGH] * 256 + r[LOW] == 123 * 45") "1"))
  (xf8-test-move #'dap-continue 29)
  (xf8-test-move (lambda () (xf8-test-evaluate "who port[1]")) 26)
  (xf8-test-move #'dap-continue 29)
  (let ((session (dap--cur-session)))
    (call-interactively #'dap-continue)
    (xf8-test-wait (lambda () (not (dap--session-running session))))))

(ert-deftest xf8-shows-serial-output ()
  (find-file (expand-file-name "examples/hello.ms" xf8-test-root))
  (xf8-test-start :args ["--serial" "0" "--idle" "0"])
  (let ((output (dap--debug-session-output-buffer (dap--cur-session))))
    (xf8-test-wait (lambda () (with-current-buffer output (string-match-p "Hello, world!" (buffer-string)))))))
