kind: predict
title: Both ends
task: What do the last two lines print?
code: |
  limits <- function(x) {
    low <- min(x)
    high <- max(x)
    low
    high
  }
  low <- 0
  limits(c(4, 9, 2))
  low
wrong:
  - shows: |
      [1] 2
      [1] 9
      [1] 0
    misconception: any-bare-value-is-returned
    feedback: At the console, line 4 would print. In the middle of a function, a value that nothing uses is thrown away.
  - shows: |
      [1] 9
      [1] 2
    misconception: one-flat-environment
    feedback: That needs line 2 to change the `low` made on line 7. The function's `low` is a separate variable.
explanation: Only the last expression is returned. The minimum was worked out and stored in the call's own `low`, and was lost when the call ended.
