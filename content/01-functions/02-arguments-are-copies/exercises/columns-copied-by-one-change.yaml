kind: predict
title: One cell of four columns
task: |
  The data frame has four columns of a million numbers each, and the function changes one cell. How many
  columns' worth of extra memory does it report?
code: |
  survey <- as.data.frame(matrix(0, nrow = 1e6, ncol = 4))
  cells <- function() gc()["Vcells", "used"]
  start <- cells()

  correct <- function(data) {
    data$V1[1] <- 5
    round((cells() - start) / 1e6)
  }
  correct(survey)
wrong:
  - shows: '[1] 4'
    misconception: passing-copies-the-data
    feedback: Passing `survey` copied nothing, and a column that has not changed can go on being shared.
  - shows: '[1] 0'
    misconception: pass-by-reference
    feedback: '`survey$V1` must still start with 0, so the changed column cannot be the same vector.'
explanation: '`data` gets a new `V1` and a new, tiny list to hold its columns. The other three are still shared with `survey`.'
