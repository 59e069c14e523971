kind: predict
title: A low and a high quote
task: '`quote_for()` returns two numbers. What does the last line print?'
code: |
  quote_for <- function(hours, rate) hours * rate * c(0.9, 1.2)

  quotes <- mapply(quote_for, c(2, 5, 8), c(30, 40, 50))
  dim(quotes)
wrong:
  - shows: 'NULL'
    misconception: sapply-gives-a-vector
    feedback: That needs a plain vector. `mapply()` simplifies as `sapply()` does, and each result here is longer than one.
  - shows: '[1] 2 9'
    misconception: one-call-for-each-combination
    feedback: That needs every number of hours to be tried at every rate, and nothing here made a grid.
explanation: Three calls gave two numbers each, and each result became a column. Before you store the result of `mapply()` in a grid, be sure that the function returns one value.
