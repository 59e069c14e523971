kind: predict
title: Two names at once
task: '`all.vars()` gives the names in a piece of code, as strings. What does the last line print?'
code: |
  `%<-%` <- function(targets, values) {
    vars <- all.vars(substitute(targets))
    assign(vars[1], values[[1]], envir = parent.frame())
    assign(vars[2], values[[2]], envir = parent.frame())
  }
  spread <- function(x) {
    c(low, high) %<-% range(x)
    high - low
  }
  low <- 0
  c(spread(c(4, 9, 2)), low)
wrong:
  - shows: 'Error in spread(c(4, 9, 2)) : object ''high'' not found'
    misconception: eager-arguments
    feedback: That needs `c(low, high)` to be evaluated. It is an argument, and the operator never asks for its value.
  - shows: '[1] 7 2'
    misconception: assign-means-global
    feedback: That needs the global `low` to change. `assign()` writes wherever `envir` says, so work out who called the operator.
explanation: The operator read `c(low, high)` as code, and made both variables in the frame of its caller, `spread()`. They were locals like any others, so the global `low` is still 0.
