kind: predict
title: Two files, one module
task: '`rates.R` defines `vat`, and `cafe.R` defines `seats` and `tables`. Which names end up in the workspace?'
files: [rates.R, cafe.R]
code: |
  cafe <- local({
    source("cafe.R", local = TRUE)
    source("rates.R")
    environment()
  })
  ls()
wrong:
  - shows: '[1] "cafe"'
    misconception: source-runs-where-called
    feedback: '`local()` contains the assignments that are written in its block. It has no say in where `source()` runs a file, and the two calls differ.'
  - shows: '[1] "cafe"   "seats"  "tables" "vat"   '
    misconception: one-flat-environment
    feedback: '`local = TRUE` runs a file in the environment that `source()` was called from, and here that is not the global one.'
explanation: Only the call with `local = TRUE` ran its file in the module. The same leak occurs when a file that you source into an environment has a plain `source()` call of its own.
