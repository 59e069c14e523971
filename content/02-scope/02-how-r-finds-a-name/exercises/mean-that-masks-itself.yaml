kind: repair
title: A mean that finds itself
task: |
  `sheet_means(sheets)` takes a named list of numeric vectors. It should return a named numeric vector
  of their means, ignoring `NA`s. It stops with `unused argument (na.rm = TRUE)`, although R's `mean()`
  certainly accepts that argument. Mend it.
defines: [sheet_means]
starter: |
  sheet_means <- function(sheets) {
    mean <- function(x) mean(x, na.rm = TRUE)
    sapply(sheets, mean)
  }
hints:
  - The `mean` in the helper's body is looked up when the helper runs. Which function of that name is nearest by then?
  - Give the helper another name, or say which `mean` you want with `base::mean`.
solution: |
  sheet_means <- function(sheets) {
    mean_of_known <- function(x) mean(x, na.rm = TRUE)
    sapply(sheets, mean_of_known)
  }
also:
  - |
    sheet_means <- function(sheets) {
      mean <- function(x) base::mean(x, na.rm = TRUE)
      vapply(sheets, mean, numeric(1))
    }
checks:
  - run: sheet_means(list(a = c(1, 2, 9), b = 10))
    value: c(a = 4, b = 10)
    cause: The result should be a named vector of means. A helper called `mean` masks R's own, even inside its own body.
    wrong: starter
  - run: sheet_means(list(north = c(4, NA, 7), south = c(NA, 5)))
    value: c(north = 5.5, south = 5)
    cause: Missing values should be ignored. Keep `na.rm = TRUE`.
    wrong: { replace: ', na.rm = TRUE', with: '' }
explanation: The helper was calling itself, and it has no `na.rm` argument. The same rule is what makes recursion work, since a function's own name has been bound by the time that its body runs.
