kind: write
title: Count before you assign
task: |
  Write a careful `%<-%`. Its left side is `c()` round one or more different names, and its right
  side is a vector or list. It assigns the elements to the names, in order, in the caller's frame.

  If the numbers of names and values differ, it must stop with an error and assign nothing.
defines: ['%<-%']
starter: |
  `%<-%` <- function(targets, values) {

  }
hints:
  - Get the names with `all.vars(substitute(targets))`, and compare lengths before the loop begins.
  - In the loop, use `values[[i]]`, and give `assign()` the argument `envir = parent.frame()`.
solution: |
  `%<-%` <- function(targets, values) {
    vars <- all.vars(substitute(targets))
    if (length(vars) != length(values)) {
      stop("the numbers of names and values differ")
    }
    for (i in seq_along(vars)) {
      assign(vars[i], values[[i]], envir = parent.frame())
    }
  }
also:
  - |
    `%<-%` <- function(lhs, rhs) {
      vars <- sapply(as.list(substitute(lhs))[-1], deparse)
      stopifnot(length(vars) == length(rhs))
      list2env(setNames(as.list(rhs), vars), parent.frame())
      invisible(rhs)
    }
checks:
  - cases:
      - run: |
          c(rows, columns) %<-% c(3, 5)
          c(rows, columns)
        value: c(3, 5)
      - run: |
          c(who, marks, note) %<-% list("Ann", 7:9, NULL)
          list(who, marks, note)
        value: list("Ann", 7:9, NULL)
      - run: |
          c(only) %<-% list(4)
          only
        value: '4'
    cause: Each name must get the matching element itself, in the caller's frame. Take elements with `[[`, and call `parent.frame()` in the operator itself rather than in a function inside it.
    wrong: { replace: 'values[[i]]', with: 'values[i]' }
  - run: |
      swap <- function(a, b) {
        c(a, b) %<-% list(b, a)
        c(a, b)
      }
      swap(1, 2)
    value: c(2, 1)
    globals: unchanged
    cause: Used inside a function, the operator must assign that function's variables and no global ones.
    wrong: { replace: 'parent.frame()', with: 'globalenv()' }
  - cases:
      - run: c(a, b) %<-% 1:3
        error: true
      - run: c(a, b, d) %<-% list(1, 2)
        error: true
    cause: Too many values or too few must be an error. Compare the two lengths.
    wrong: { replace: 'length(vars) != length(values)', with: 'length(vars) > length(values)' }
  - cases:
      - run: |
          a <- "old"
          try(c(a, b) %<-% 1:3, silent = TRUE)
          a
        value: '"old"'
      - run: |
          a <- "old"
          try(c(a, b) %<-% 1, silent = TRUE)
          a
        value: '"old"'
    cause: When the lengths differ, nothing may be assigned. Check them before the first assignment.
    wrong: |
      `%<-%` <- function(targets, values) {
        vars <- all.vars(substitute(targets))
        for (i in seq_along(vars)) assign(vars[i], values[[i]], parent.frame())
        stopifnot(length(vars) == length(values))
      }
explanation: An error does not undo the assignments made before it. A function that changes its caller's variables should make every check first, so that it does all of its work or none.
