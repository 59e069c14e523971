kind: predict
title: Two ways to a column
task: What does the last line print?
code: |
  height <- c(1, 3)
  by_attach <- function(grove) {
    attach(grove, warn.conflicts = FALSE)
    mean(height)
  }
  by_with <- function(grove) with(grove, mean(height))
  oaks <- data.frame(height = c(10, 20))
  c(by_attach(oaks), by_with(oaks))
wrong:
  - shows: '[1] 15 15'
    misconception: attached-comes-first
    feedback: That needs `attach()` to put the columns ahead of the workspace. It does not add them to the function's frame, nor anywhere in front of the global environment.
  - shows: '[1] 2 2'
    misconception: one-flat-environment
    feedback: That needs `height` to mean the global variable everywhere. One of these functions runs `mean(height)` in a new environment, where the search begins.
explanation: '`with()` puts the columns at the start of the search. `attach()` puts them after the global environment, where the other `height` is found first.'
