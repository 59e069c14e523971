kind: predict
title: How deep?
task: '`sys.nframe()` gives the position of the current call on the stack. What does this print?'
code: |
  depth <- function(x) sys.nframe()
  direct <- depth(1)
  applied <- sapply(1, depth)
  c(direct, applied)
wrong:
  - shows: '[1] 1 1'
    misconception: sapply-calls-directly
    feedback: '`sapply()` is an ordinary R function, and it has not finished while `depth()` runs.'
  - shows: '[1] 1 2'
    misconception: sapply-calls-directly
    feedback: That counts `sapply()`, but assumes that it calls `depth()` itself. It only simplifies a list that something else makes.
explanation: '`sapply()` hands the work to `lapply()`, which calls `depth()`. That makes three calls in progress.'
