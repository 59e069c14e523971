kind: predict
title: A thousand calls?
task: What does this print?
code: |
  benchmark <- function() {
    calls <- 0
    job <- function() {
      calls <<- calls + 1
    }
    results <- rep(job(), 1000)
    calls
  }
  benchmark()
wrong:
  - shows: '[1] 1000'
    misconception: promise-runs-every-use
    feedback: That needs the argument `job()` to run again for each element. `rep()` works with the argument's value, not with its code.
  - shows: '[1] 0'
    misconception: superassignment-means-global
    feedback: '`job()` is defined inside `benchmark()`, so `<<-` meets the `calls` on line 2 before it gets to the global environment.'
explanation: '`job()` runs once, and `rep()` repeats its result. `replicate(1000, job())` is the function that runs the code each time.'
