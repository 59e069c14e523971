kind: write
title: Fill in the gaps
task: |
  Write `fill_missing(data, column, value)`. It returns the data frame `data` with every `NA` in one
  column replaced by `value`, and everything else as it was. `column` is that column's name, as a
  string. It must not create or change a global variable.
defines: [fill_missing]
starter: |
  fill_missing <- function(data, column, value) {

  }

  survey <- data.frame(age = c(31, NA), pets = c(NA, 2))
  fill_missing(survey, "pets", 0)
hints:
  - '`data[[column]]` is the column, and `is.na()` finds its gaps. You can change `data` freely, since it is your own.'
  - Assign `value` to `data[[column]][gaps]`. Then think about what the last expression should be.
solution: |
  fill_missing <- function(data, column, value) {
    gaps <- is.na(data[[column]])
    data[[column]][gaps] <- value
    data
  }
also:
  - |
    fill_missing <- function(data, column, value) {
      for (row in seq_len(nrow(data))) {
        if (is.na(data[row, column])) data[row, column] <- value
      }
      return(data)
    }
checks:
  - cases:
      - given: survey <- data.frame(age = c(31, 45, 28), pets = c(NA, 2, NA))
        run: fill_missing(survey, "pets", 0)
        value: data.frame(age = c(31, 45, 28), pets = c(0, 2, 0))
      - given: towns <- data.frame(name = c("Ayr", NA))
        run: fill_missing(towns, "name", "unknown")
        value: data.frame(name = c("Ayr", "unknown"))
    cause: The result should be the whole data frame, with the named column's gaps filled. Reach the column with `data[[column]]`, not `data$column`, and end with `data`.
    wrong: { replace: "value\n  data\n", with: "value\n" }
  - cases:
      - given: survey <- data.frame(age = c(NA, 45), pets = c(1, NA))
        run: fill_missing(survey, "age", 40)
        value: data.frame(age = c(40, 45), pets = c(1, NA))
      - given: survey <- data.frame(age = c(31, 45), pets = c(1, NA))
        run: fill_missing(survey, "age", 40)
        value: data.frame(age = c(31, 45), pets = c(1, NA))
    cause: Only the `NA`s in the named column should change.
    wrong: { replace: 'data[[column]][gaps]', with: 'data[is.na(data)]' }
  - global: survey <- data.frame(pets = c(NA, 2))
    run: fill_missing(survey, "pets", 7)
    globals: unchanged
    cause: A global variable was created or changed. Change the argument with `<-`, and return it.
    wrong: { replace: "value\n  data\n", with: "value\n  survey <<- data\n" }
equivalent:
  - mutant: '[[ to [: data[[column]]'
    why: A one-column matrix of logicals marks the same gaps.
explanation: Whoever calls it now has the choice of `survey <- fill_missing(survey, ...)` or of keeping both versions. Keeping both is cheap, because they share every other column.
