kind: predict
title: What does it take from outside?
task: The last line asks for the variables that `simulate()` takes from outside. What does it print?
code: |
  simulate <- function() {
    x <- rnorm(x)
    x * spread
  }
  codetools::findGlobals(simulate, merge = FALSE)$variables
wrong:
  - shows: '[1] "spread" "x"     '
    misconception: checker-finds-every-global
    feedback: That is the truth about the function, but the tool works by a simpler rule than R does. What would make a name look local?
  - shows: 'Error in simulate() : object ''x'' not found'
    misconception: checker-runs-the-function
    feedback: That is what calling `simulate()` would give. It is passed here as a value, and only its code is read.
explanation: '`x` is assigned in the body, so `findGlobals()` counts it as local throughout. In fact `rnorm(x)` runs before that assignment, and reads an `x` from outside.'
