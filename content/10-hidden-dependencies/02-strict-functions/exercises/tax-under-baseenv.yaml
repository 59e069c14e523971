kind: predict
title: A function moved to base R
task: What does the last line print?
code: |
  rate <- 0.2
  add_tax <- function(price) price * (1 + rate)
  environment(add_tax) <- baseenv()
  add_tax(100)
error: true
wrong:
  - shows: 'Error in price * (1 + rate) : could not find function "*"'
    misconception: baseenv-is-empty
    feedback: That would happen under `emptyenv()`. The base environment holds all of base R, arithmetic included.
  - shows: '[1] 120'
    misconception: lookup-in-caller
    feedback: The call is made from the global environment, but a search follows parents and not callers. Where does it go after the frame?
explanation: The search goes from the frame to the base environment, whose parent is the empty one. It finds `*` and `+`, and never passes through the workspace where `rate` is.
