kind: predict
title: Sourcing inside a function
task: The file `rates.R` has one line, `vat <- 0.2`. What do the last two lines print?
files: [rates.R]
code: |
  vat <- 0
  current_vat <- function() {
    vat <- 0.05
    source("rates.R")
    vat
  }
  current_vat()
  vat
wrong:
  - shows: |
      [1] 0.2
      [1] 0
    misconception: source-runs-where-called
    feedback: That is what pasting the file's line into the function would do. `source()` is a function that chooses where the code runs, and by default it ignores its caller.
  - shows: |
      [1] 0.2
      [1] 0.2
    misconception: one-flat-environment
    feedback: There are two variables called `vat` here, one global and one local, and the file's single assignment can change only one of them.
explanation: The file ran in the global environment. It overwrote the global `vat`, and the function went on to return its own, untouched.
