kind: predict
title: Counting the copies
task: |
  `copies()` says how many more vectors of a million numbers are in memory than at the start. One
  function reads its argument and the other changes it. What does the last line print?
code: |
  big <- rep(0, 1e6)
  cells <- function() gc()["Vcells", "used"]
  start <- cells()
  copies <- function() round((cells() - start) / 1e6)

  peek <- function(x) {
    first <- x[1]
    copies()
  }
  poke <- function(x) {
    x[1] <- 5
    copies()
  }
  c(peek(big), poke(big))
wrong:
  - shows: '[1] 1 1'
    misconception: passing-copies-the-data
    feedback: '`peek()` never changes `x`. Nobody could tell a copy from the original, so R has no reason to make one.'
  - shows: '[1] 0 0'
    misconception: pass-by-reference
    feedback: While `poke()` runs, `x` starts with 5 and `big` still starts with 0. One vector cannot be both.
explanation: In `peek()`, `x` and `big` are two names for the same million numbers. In `poke()` they are too, until the assignment makes R copy them.
