kind: write
title: Get the workings out
task: |
  `trim(x, width)` keeps the values of a numeric vector that are at most `width` away from its median.
  You also need two things that it works out along the way. Make it return a list with three parts:

  - `kept`, the values that it keeps, in their original order
  - `centre`, the median
  - `dropped`, how many values it left out

  It must not create or change a global variable.
defines: [trim]
starter: |
  trim <- function(x, width) {
    centre <- median(x)
    near <- abs(x - centre) <= width
    dropped <- sum(!near)
    x[near]
  }
hints:
  - Everything is already worked out. Only the last expression needs to change.
  - End with `list()`, and give each part a name in the form `centre = centre`.
solution: |
  trim <- function(x, width) {
    centre <- median(x)
    near <- abs(x - centre) <= width
    list(kept = x[near], centre = centre, dropped = sum(!near))
  }
also:
  - |
    trim <- function(x, width) {
      centre <- median(x)
      kept <- Filter(\(value) abs(value - centre) <= width, x)
      dropped <- length(x) - length(kept)
      mget(c("centre", "dropped", "kept"))
    }
checks:
  - cases:
      - run: trim(c(12, 10, 95, 11, 9), 5)$kept
        value: c(12, 10, 11, 9)
      - run: trim(c(7, 1, 4, 8, 0), 3)$kept
        value: c(7, 1, 4)
    cause: The result should be a list whose part `kept` holds the values within `width` of the median. Name each part yourself, as in `list(kept = ...)`.
    wrong: starter
  - cases:
      - run: trim(c(12, 10, 95, 11, 9), 5)$centre
        value: '11'
      - run: trim(c(1, 2), 5)$centre
        value: '1.5'
    cause: The part `centre` should be the median of all the values. `list()` does not name its parts for you.
    wrong: { replace: 'centre = centre', with: 'centre' }
  - cases:
      - run: trim(c(7, 1, 4, 8, 0), 3)$dropped
        value: '2'
      - run: trim(c(1, 2), 5)$dropped
        value: '0'
    cause: The part `dropped` should be the number of values left out.
    wrong: { replace: 'sum(!near)', with: 'x[!near]' }
  - run: trim(c(301, 302, 390), 4)
    globals: unchanged
    cause: A global variable was created or changed. The list is the only way out that you need.
    wrong: { replace: 'centre <- median', with: 'centre <<- median' }
explanation: Code that uses `result$kept` will go on working if you add a fourth part next month. That is the advantage of names over positions.
