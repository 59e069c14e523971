kind: predict
title: Out through two functions
task: What does this show?
code: |
  scan_file <- function(name, exit) {
    on.exit(cat("closed", name, "\n"))
    exit("found")
    cat("read", name, "\n")
  }
  callCC(function(exit) {
    lapply(c("a", "b"), scan_file, exit)
  })
wrong:
  - shows: "read a \nclosed a \n[1] \"found\""
    misconception: exit-is-an-ordinary-call
    feedback: That needs `exit()` to come back so that `scan_file()` can finish. The line after an exit never runs.
  - shows: "closed a \nclosed b \n[1] \"found\""
    misconception: return-stops-the-apply
    feedback: That mixes up the two ways out. `return()` would let `lapply()` go on to `"b"`, but an exit abandons `lapply()` too.
explanation: The exit abandons `scan_file()` and `lapply()`, but R runs the exit code of each call as it removes it from the stack. The file that was opened is closed, and `"b"` is never started.
