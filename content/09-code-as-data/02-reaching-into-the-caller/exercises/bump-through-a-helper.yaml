kind: predict
title: Counting visits
task: '`bump()` builds the line `x <- x + 1` with its caller''s name for `x`, and has the caller run it. What does the last line print?'
code: |
  bump <- function(x) eval.parent(substitute(x <- x + 1))
  record <- function(counter) bump(counter)

  visits <- 0
  bump(visits)
  record(visits)
  visits
wrong:
  - shows: '[1] 2'
    misconception: substitute-finds-the-original
    feedback: That needs `bump()` to learn the name `visits` both times. Look at what is written between its brackets in each call.
  - shows: '[1] 0'
    misconception: arguments-run-in-callee
    feedback: That would be so if the assignment ran in the frame of `bump()`. `eval.parent()` runs it in the frame that called `bump()`.
explanation: The direct call ran `visits <- visits + 1` in the global environment. The call through `record()` ran `counter <- counter + 1` in the frame of `record()`, which was then thrown away.
