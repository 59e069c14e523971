kind: write
title: A check for each measurement
task: |
  Write `range_checks(limits)`. `limits` is a named list in which each element is `c(lowest, highest)`.
  Return a list of functions with the same names, in the same order. Each takes a numeric vector and says
  for each element whether it lies within that name's limits, both ends included.

  ```r
  ok <- range_checks(list(age = c(0, 120), score = c(1, 5)))
  ok$age(c(34, 150)) # TRUE FALSE
  ```
defines: [range_checks]
starter: |
  range_checks <- function(limits) {

  }
hints:
  - First write the function for one pair of limits. `&` compares element by element.
  - '`lapply()` over `limits` gives each pair its own frame, and keeps the names.'
solution: |
  range_checks <- function(limits) {
    lapply(limits, function(ends) {
      function(x) x >= ends[1] & x <= ends[2]
    })
  }
also:
  - |
    between <- function(low, high) {
      force(low)
      force(high)
      function(x) !(x < low | x > high)
    }
    range_checks <- function(limits) {
      out <- list()
      for (name in names(limits)) {
        out[[name]] <- between(min(limits[[name]]), max(limits[[name]]))
      }
      out
    }
checks:
  - run: |
      ok <- range_checks(list(score = c(1, 5), age = c(0, 120)))
      sapply(ok, is.function)
    value: c(score = TRUE, age = TRUE)
    cause: The result should be a list of functions, with the names of `limits` in the same order.
    wrong: starter
  - run: |
      ok <- range_checks(list(ph = c(6.5, 8)))
      ok$ph(c(6, 6.5, 7, 8, 8.1))
    value: c(FALSE, TRUE, TRUE, TRUE, FALSE)
    cause: A check should give one answer for each element, and count both limits as inside the range.
    wrong: { replace: '<=', with: '<' }
  - run: |
      ok <- range_checks(list(a = c(0, 9), b = c(10, 19), c = c(-5, -1)))
      rbind(ok$a(c(5, 15, -3)), ok$b(c(5, 15, -3)), ok$c(c(5, 15, -3)))
    value: diag(3) == 1
    cause: Each function should use its own limits. These probably share a variable, or hold unforced promises.
    wrong: |
      range_checks <- function(limits) {
        out <- list()
        for (name in names(limits)) {
          ends <- limits[[name]]
          out[[name]] <- function(x) x >= ends[1] & x <= ends[2]
        }
        out
      }
explanation: '`lapply()` provides an environment for each function, the forcing and the names. When a loop does nothing but build a list of functions, it is usually the shortest cure as well as the safest.'
