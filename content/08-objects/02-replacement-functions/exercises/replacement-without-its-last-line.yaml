kind: predict
title: One line short
task: This replacement function has only one line. What does the last line print?
code: |
  `first<-` <- function(x, value) {
    x[1] <- value
  }
  sizes <- c(4, 5, 6)
  first(sizes) <- 9
  sizes
wrong:
  - shows: '[1] 9 5 6'
    misconception: replacement-edits-in-place
    feedback: That is the function's local `x`. But `sizes` is given whatever the function returns, and what is the value of its last expression?
  - shows: 'NULL'
    misconception: needs-return
    feedback: A function without `return()` gives the value of its last expression, and an assignment has a value.
explanation: The value of an assignment is its right-hand side, so the function returned 9, and R assigned that to `sizes`. The rest of the vector is gone.
