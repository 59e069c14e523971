kind: predict
title: How many scores?
task: What does this print?
code: |
  summarise_scores <- function(x, n = length(x)) {
    x <- x[!is.na(x)]
    c(n = n, mean = mean(x))
  }
  x <- 1:10
  summarise_scores(c(4, NA, 8, NA))
wrong:
  - shows: "   n mean \n   4    6 "
    misconception: eager-arguments
    feedback: That needs `length(x)` to run as the call begins. A default waits until it is used, like any other argument.
  - shows: "   n mean \n  10    6 "
    misconception: defaults-run-in-caller
    feedback: That is the length of the global `x`. The caller did not write `length(x)`, so it does not run among the caller's variables.
explanation: The default `length(x)` runs in the function's frame when `n` is first used. By then the local `x` has been cut down to two values.
