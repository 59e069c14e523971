kind: diagram
title: The helper's rate
task: '`total()` is strict, and has been given a `rate` and the helper `tax()`. Line 3 is about to read `rate`. Point at the binding that R will use.'
code: |
  rate <- 0.5
  tax <- function(price) {
    price * rate
  }
  total <- function(price) price + tax(price)

  allowed <- new.env(parent = baseenv())
  allowed$rate <- 0.2
  allowed$tax <- tax
  environment(total) <- allowed
  total(100)
pause: { line: 3 }
ask: { lookup: rate }
misconception: strictness-seals-the-workspace
feedback: Storing a function in an environment does not change the environment that it encloses. Follow the parent link of the running frame.
explanation: '`tax()` was made at the top level and still encloses the global environment, so it reads 0.5. To be sure of a whole calculation, every function in it has to be strict.'
