kind: predict
title: Breaking var()
task: The real variance of `x` is 4, and its standard deviation is 2. What does the last line print?
code: |
  var <- function(x, ...) 100
  x <- c(2, 4, 6)
  c(var(x), sd(x))
wrong:
  - shows: '[1] 100  10'
    misconception: lookup-in-caller
    feedback: That needs `sd()` to look for `var` from where it was called. Like any function, it starts from where it was made.
  - shows: '[1] 4 2'
    misconception: attached-comes-first
    feedback: That needs stats to come before your workspace. For a call typed at the top level, the global environment is searched first.
explanation: Your call to `var()` finds your function. The call inside `sd()` starts its search in the stats package, and finds the original.
