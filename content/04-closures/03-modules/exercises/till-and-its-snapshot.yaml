kind: predict
title: A till and its list
task: '`till` is an environment, and `listed` is a list made from it. What does the last line print?'
code: |
  till <- local({
    takings <- 0
    sell <- function(price) takings <<- takings + price
    environment()
  })
  listed <- as.list(till)
  listed$sell(5)
  c(till$takings, listed$takings)
wrong:
  - shows: '[1] 0 5'
    misconception: closures-copy-values
    feedback: That needs the function in the list to use the list's own `takings`. Putting a function in a list does not change which environment it encloses.
  - shows: '[1] 0 0'
    misconception: environments-are-copied
    feedback: That needs `till` to be a copy of the module's environment. `environment()` returns the environment itself.
  - shows: '[1] 5 5'
    misconception: pass-by-reference
    feedback: That needs the list's element to stay tied to the variable. A list holds values, and these were taken before the sale.
explanation: '`sell()` changes `takings` in its enclosing environment, which is `till`, however you reach the function. The list still has the 0 that it was given.'
