kind: predict
title: Changing places
task: What do the last two lines print?
code: |
  swap <- function(x, i, j) {
    x[c(i, j)] <- x[c(j, i)]
    x
  }
  queue <- c("Ada", "Ben", "Col")
  swap(queue, 1, 3)
  queue
wrong:
  - shows: |
      [1] "Col" "Ben" "Ada"
      [1] "Col" "Ben" "Ada"
    misconception: pass-by-reference
    feedback: That needs `x` to be another name for the variable `queue`. It is a separate variable that starts with the same value.
  - shows: |
      NULL
      [1] "Ada" "Ben" "Col"
    misconception: needs-return
    feedback: The function has no `return()`, but it does have a last expression.
explanation: The function swapped the elements of its own `x` and returned that. Nothing was ever assigned to `queue`.
