kind: predict
title: Saving the exit for later
task: The exit is kept, and called after `callCC()` has returned. What does this show?
code: |
  saved <- NULL
  total <- 1 + callCC(function(exit) {
    saved <<- exit
    10
  })
  tryCatch(saved(20), error = function(e) "failed")
  total
wrong:
  - shows: '[1] 21'
    misconception: exit-is-an-ordinary-call
    feedback: That needs R to go back into the finished assignment and run it again. R keeps no record of calls that have ended.
  - shows: "[1] 20\n[1] 11"
    misconception: exit-is-an-ordinary-call
    feedback: An exit never hands a value back to the code that called it. It makes its `callCC()` return, so ask whether that can still happen.
explanation: The exit tries to return from a call of `callCC()` that is no longer on the stack. The error that was caught reads "no function to return from, jumping to top level".
