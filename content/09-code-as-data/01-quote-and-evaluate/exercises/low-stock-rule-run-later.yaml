kind: predict
title: A rule for later
task: '`eval()` runs a stored rule. What does the last line print?'
code: |
  stock <- 12
  running_low <- quote(stock < 5)
  check <- function(stock) eval(running_low)

  stock <- 3
  c(eval(running_low), check(40))
wrong:
  - shows: '[1] FALSE FALSE'
    misconception: lookup-at-definition
    feedback: That needs the rule to have noted that `stock` was 12. `quote()` looks nothing up.
  - shows: '[1] TRUE TRUE'
    misconception: quoted-code-remembers
    feedback: That needs the rule to be tied to the global `stock`. A function keeps its environment, but quoted code has none to keep.
explanation: The rule is only code. Each `eval()` ran it in the place that `eval()` was called from, first the global environment, where `stock` is 3, and then the frame of `check()`, where it is 40.
