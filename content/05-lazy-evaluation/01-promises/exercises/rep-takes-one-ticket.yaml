kind: predict
title: Three tickets, please
task: Each call of `next_ticket()` gives a new number. What does this print?
code: |
  issued <- 0
  next_ticket <- function() {
    issued <<- issued + 1
    issued
  }
  rep(next_ticket(), 3)
wrong:
  - shows: '[1] 1 2 3'
    misconception: promise-runs-every-use
    feedback: That takes three calls of `next_ticket()`. However often a function uses an argument, it does not run the expression again.
  - shows: '[1] 3 3 3'
    misconception: promise-runs-every-use
    feedback: For `issued` to reach 3, the argument would have to be evaluated three times. `rep()` repeats a value, not the work that made it.
explanation: '`next_ticket()` runs once and `rep()` copies the result. For the same reason, `system.time(rep(f(), 1000))` times one call of `f()`, not a thousand.'
