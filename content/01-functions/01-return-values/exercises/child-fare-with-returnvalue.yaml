kind: predict
title: A child's fare
task: What does this print?
code: |
  fare <- function(age) {
    if (age < 16) returnValue(0)
    12
  }
  fare(10)
wrong:
  - shows: '[1] 0'
    misconception: the-word-return-exits
    feedback: Despite its name, `returnValue()` neither leaves a function nor sets its result.
  - shows: 'NULL'
    misconception: needs-return
    feedback: It is true that `return()` is never called. The function still has a last expression.
explanation: The 0 is only a default, which `returnValue()` gives when no function is in the act of returning. Nothing uses it, and the child pays 12.
