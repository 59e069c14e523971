kind: predict
title: Locked, but how?
task: '`try()` lets the code carry on after any error. What does the last line print?'
code: |
  settings <- new.env()
  settings$rate <- 1
  lockEnvironment(settings)

  try(settings$rate <- 2, silent = TRUE)
  try(settings$fee <- 5, silent = TRUE)
  c(settings$rate, settings$fee)
wrong:
  - shows: '[1] 1'
    misconception: a-lock-freezes-everything
    feedback: That needs the binding of `rate` to be locked as well as the environment. Nothing here locked it.
  - shows: '[1] 1 5'
    misconception: a-lock-freezes-everything
    feedback: That needs the lock to freeze the data that was there and allow additions. It is a lock on the set of names.
explanation: A locked environment takes no new names, so `fee` was refused. `rate` was there already, and its binding is not locked.
