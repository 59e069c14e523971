kind: predict
title: Where did the block run?
task: What does the last line print?
code: |
  run_privately <- function(code) {
    private <- new.env()
    eval(code, private)
    private
  }
  till <- run_privately({
    takings <- 0
  })
  c("takings" %in% ls(till), "takings" %in% ls(globalenv()))
wrong:
  - shows: '[1]  TRUE FALSE'
    misconception: eval-quotes-its-argument
    feedback: That needs `eval()` to receive the block as code. Nothing has quoted it, and `eval()` evaluates its first argument like any other function.
  - shows: '[1] FALSE FALSE'
    misconception: arguments-run-in-callee
    feedback: That needs the block to run in the frame of `run_privately()`. A promise runs in the environment where it was written.
explanation: Using `code` forced the promise, which ran in the global environment and made `takings` there. `eval()` was then handed the block's value, 0, and evaluated that in `private`.
