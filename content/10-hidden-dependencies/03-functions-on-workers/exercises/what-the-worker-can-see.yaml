kind: predict
title: What can the worker see?
task: At home, `look()` finds both variables. What does it report from the worker?
files: [worker.R]
code: |
  source("worker.R")
  grace <- 3
  make_look <- function() {
    fee <- 0.25
    function() c(exists("fee"), exists("grace"))
  }
  look <- make_look()
  on_worker(look)
wrong:
  - shows: '[1] TRUE TRUE'
    misconception: worker-shares-the-session
    feedback: That needs your workspace to be on the worker. If it were sent with every function, so would all your data be.
  - shows: '[1] FALSE FALSE'
    misconception: only-code-is-sent
    feedback: That needs the function to arrive as bare code. Its enclosing environment is one of its three parts.
explanation: The frame of `make_look()` went with the function, and `fee` was in it. The global environment did not go. On the worker, that frame's parent is the worker's own workspace, which has no `grace`.
