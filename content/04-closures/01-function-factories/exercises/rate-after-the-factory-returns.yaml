kind: predict
title: Three rates
task: What does the last line print?
code: |
  make_converter <- function(rate) {
    function(amount) amount * rate
  }
  to_days <- make_converter(7)
  to_inches <- make_converter(12)
  rate <- 10
  c(to_days(2), to_inches(2))
wrong:
  - shows: '[1] 20 20'
    misconception: frame-dies-on-return
    feedback: The global `rate` would be used only if the factory's `rate` had gone. A frame is not cleared away while something still refers to it.
  - shows: '[1] 24 24'
    misconception: frame-is-reused
    feedback: That needs the second call of `make_converter()` to overwrite the first call's `rate`. Each call has a frame of its own.
explanation: Each call of `make_converter()` made a frame with its own `rate`, and the function made in that frame keeps it. The search for `rate` ends there, before it reaches the global environment.
