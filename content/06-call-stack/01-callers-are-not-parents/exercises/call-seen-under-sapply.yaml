kind: predict
title: What was I called?
task: What does this print?
code: |
  called_as <- function(x) deparse(sys.call())
  sapply(5, called_as)
wrong:
  - shows: '[1] "called_as(5)"'
    misconception: sapply-calls-directly
    feedback: Nobody wrote that call. The one on the stack belongs to code that knows your function only as an argument.
  - shows: '[1] "sapply(5, called_as)"'
    misconception: sapply-calls-directly
    feedback: That call is on the stack, but it is not the current one. `called_as()` has a call of its own, made further in.
explanation: '`lapply()` makes this same call for every element. That is why so many errors begin `Error in FUN(X[[i]], ...)`: they come from a function that was being applied.'
