kind: predict
title: A name for the error message
task: Many functions use `substitute()` only to name their argument in a message. What does this print?
code: |
  name_of <- function(x) deparse(substitute(x))
  check <- function(values) paste(name_of(values), "is empty")

  heights <- numeric()
  check(heights)
wrong:
  - shows: '[1] "heights is empty"'
    misconception: substitute-finds-the-original
    feedback: That is the code in the call of `check()`. `substitute()` is running in `name_of()`, and looks only at that function's promise.
  - shows: '[1] "numeric(0) is empty"'
    misconception: eager-arguments
    feedback: That needs the argument to have been reduced to its value. A promise keeps the code that it was given.
explanation: '`name_of()` was called as `name_of(values)`, so that is the code that it sees. Call `substitute()` in the function that the user calls, and pass the resulting string down.'
