kind: predict
title: How did the backup go?
task: What is `status` at the end?
code: |
  status <- "not started"
  tryCatch({
    status <- "running"
    stop("disk full")
    status <- "done"
  }, error = function(e) {
    status <- "failed"
  })
  status
wrong:
  - shows: '[1] "failed"'
    misconception: handler-shares-frame
    feedback: That assignment does run. But it is in the body of a function, so which `status` does it set?
  - shows: '[1] "not started"'
    misconception: arguments-run-in-callee
    feedback: The first block is an argument, so it runs where it was written. An error does not undo what it has already done.
  - shows: '[1] "done"'
    misconception: trycatch-resumes
    feedback: Catching an error does not send R back to the line after `stop()`.
explanation: The first block assigns to the global `status` until the error cuts it short. The handler assigns to a local `status`, which ends with the handler's call.
