kind: repair
title: A count that leaks
task: |
  `count_missing(sheets)` takes a list of vectors and returns how many `NA`s they hold altogether, or
  0 for an empty list. It gets the number right, but a colleague's variable `dropped` changes whenever
  it runs. Mend it so that it creates and changes no global variable, and does not depend on one.
defines: [count_missing]
starter: |
  count_missing <- function(sheets) {
    dropped <<- 0
    inspect <- function(x) {
      dropped <<- dropped + sum(is.na(x))
    }
    for (sheet in sheets) inspect(sheet)
    dropped
  }
hints:
  - Which line was meant to create `dropped`, and in which environment does it do so?
  - Only one of the two arrows is wrong. `inspect()` needs a binding to find in the frame of `count_missing()`.
solution: |
  count_missing <- function(sheets) {
    dropped <- 0
    inspect <- function(x) {
      dropped <<- dropped + sum(is.na(x))
    }
    for (sheet in sheets) inspect(sheet)
    dropped
  }
also:
  - |
    count_missing <- function(sheets) {
      sum(vapply(sheets, \(x) sum(is.na(x)), integer(1)))
    }
    count_missing(list(NA))
checks:
  - cases:
      - run: count_missing(list(c(4, NA, 7), c(NA, NA, 5)))
        value: '3'
      - run: count_missing(list(c("a", NA), 1:3))
        value: '1'
    cause: The count is wrong. It must start at 0 inside `count_missing()`, and a plain `<-` in `inspect()` cannot add to it.
    wrong: { replace: '<<-', with: '<-' }
  - run: count_missing(list())
    value: '0'
    cause: An empty list should give 0. Beware that `sapply()` over an empty list returns a list, and that `1:length(sheets)` counts 1, 0.
    wrong: |
      count_missing <- function(sheets) sum(sapply(sheets, \(x) sum(is.na(x))))
  - cases:
      - global: dropped <- 99
        run: count_missing(list(c(1, NA)))
        value: '1'
        globals: unchanged
      - run: count_missing(list(c(NA, NA)))
        globals: unchanged
    cause: The count lives in the global environment. `<<-` ends up there when no function around it has the variable.
    wrong: starter
explanation: The inner `<<-` did not change at all, yet it now writes somewhere else. Create the variable with `<-` in the function that owns it, and update it with `<<-` from the functions inside.
