kind: predict
title: Now with a factory
task: Each function now comes from its own call of `make_times()`. What does this print?
code: |
  make_times <- function(k) {
    function(x) x * k
  }
  times <- list()
  for (n in 2:4) {
    times[[paste0("by_", n)]] <- make_times(n)
  }
  c(times$by_2(10), times$by_3(10), times$by_4(10))
wrong:
  - shows: '[1] 20 30 40'
    misconception: eager-arguments
    feedback: Each function does have its own `k`. But does anything need the value of `k` while the loop is still running?
  - shows: "Error in times$by_2(10) : object 'k' not found"
    misconception: frame-dies-on-return
    feedback: Each function keeps its own frame of `make_times()` alive, with `k` in it.
explanation: A factory alone does not cure the trap. Each `k` is a promise to read `n`, and all three are forced after the loop has ended.
