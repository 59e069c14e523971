kind: predict
title: A new meaning for !
task: '`mean()` uses `!is.na(x)` to drop missing values. What does the last line print?'
code: |
  `!` <- function(x) factorial(x)

  marks <- c(10, NA, 30)
  c(sum(!is.na(marks)), mean(marks, na.rm = TRUE))
wrong:
  - shows: '[1]  2 20'
    misconception: operators-are-fixed-syntax
    feedback: That needs `!` to keep its meaning whatever you define. It is the name of a function, and the workspace is searched before base R.
  - shows: '[1]  3 NA'
    misconception: lookup-in-caller
    feedback: That needs `mean()` to use its caller's `!`. It looks names up from where it was defined, which is base R.
  - shows: '[1]  3 10'
    misconception: lookup-in-caller
    feedback: That needs `mean()` to subscript with factorials, and so pick the first mark three times. Which `!` does a function in base R reach first?
explanation: The factorials of `FALSE` and `TRUE` are both 1, so your line counted all three marks. `mean()` found the real `!` and was unharmed. One number is wrong, one is right, and there is no warning.
