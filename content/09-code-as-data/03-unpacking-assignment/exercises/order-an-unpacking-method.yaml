kind: order
title: A method that can be used twice
task: |
  Arrange the lines so that `into[a, b] <- values` assigns the elements of `values` to the listed names
  in the caller's frame, as often as you care to use it. Some lines are not needed.
setup: |
  into <- structure(list(), class = "unpacker")
defines: ['[<-.unpacker']
hints:
  - Give the values their names first, and then copy them all into an environment.
  - R stores the method's result in `into`. What must that result be, if `into` is to work again?
solution: |
  `[<-.unpacker` <- function(x, ..., value) {
    parts <- as.list(value)
    names(parts) <- all.vars(substitute(list(...)))
    list2env(parts, parent.frame())
    x
  }
decoys:
  - names(parts) <- c(...)
  - list2env(parts, environment())
  - value
also:
  - |
    `[<-.unpacker` <- function(x, ..., value) {
      vars <- all.vars(substitute(list(...)))
      for (i in seq_along(vars)) assign(vars[i], value[[i]], parent.frame())
      x
    }
checks:
  - run: |
      into[rows, columns] <- c(3, 5)
      c(rows, columns)
    value: c(3, 5)
    cause: The names must be read as code, and the variables made in the caller's frame.
    wrong: { replace: 'parent.frame()', with: 'environment()' }
  - run: |
      into[a, b] <- c(1, 2)
      into[a, b, d] <- list(b, a, "new")
      list(a, b, d)
    value: list(2, 1, "new")
    cause: '`into` must still be an unpacker after it has been used, so the method has to return `x`.'
    wrong: |
      `[<-.unpacker` <- function(x, ..., value) {
        parts <- as.list(value)
        names(parts) <- all.vars(substitute(list(...)))
        list2env(parts, parent.frame())
        value
      }
  - run: |
      into[days, total] <- list(c(4, 5, 6), 15)
      list(days, total)
    value: list(c(4, 5, 6), 15)
    cause: An element may be a whole vector. The names in the brackets are code to be read, and must never be evaluated.
    wrong: { replace: 'list2env(parts, parent.frame())', with: 'list2env(parts, parent.frame()); names(parts) <- c(...)' }
explanation: All the useful work here is a side effect. The assignment that R thinks it is doing puts the dummy back as it was.
