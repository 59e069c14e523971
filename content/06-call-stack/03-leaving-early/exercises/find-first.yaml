kind: write
title: The first that passes
task: |
  Write `find_first(xs, test)`. `xs` is a vector or a list, and `test` is a function that takes one
  element and gives `TRUE` or `FALSE`. Return the first element that passes, or `NULL` if none does, as
  when `xs` is empty. Do not call `test` again once an element has passed.

  `Find()` would do it, but see whether you can write it with a loop, and then with `callCC()`.
defines: [find_first]
starter: |
  find_first <- function(xs, test) {

  }
hints:
  - '`Filter()` and `sapply()` test every element. You need something that can stop.'
  - In a `for` loop, `return()` leaves the whole function. What should come after the loop?
  - '`for (x in xs)` gives the elements themselves, for a list too, and does nothing when `xs` is empty.'
solution: |
  find_first <- function(xs, test) {
    for (x in xs) {
      if (test(x)) {
        return(x)
      }
    }
    NULL
  }
also:
  - |
    find_first <- function(xs, test) {
      callCC(function(exit) {
        lapply(xs, \(x) if (test(x)) exit(x))
        NULL
      })
    }
  - |
    find_first = \(xs, test) Find(test, xs)
checks:
  - cases:
      - run: find_first(c(3, 12, 5, 40), function(x) x > 10)
        value: '12'
      - run: find_first(c("fig", "pear", "plum"), function(x) nchar(x) == 3)
        value: '"fig"'
      - run: find_first(c(4, 2, 0), function(x) x < 1)
        value: '0'
    cause: The result should be the first element that passes `test`, not its position or a later match.
    wrong: starter
  - cases:
      - run: find_first(list("a", c(2, 3), 4), is.numeric)
        value: c(2, 3)
      - run: find_first(list(NULL, 1, FALSE, TRUE), is.logical)
        value: 'FALSE'
      - run: find_first(list(1, list("a", 2), list(3)), is.list)
        value: list("a", 2)
    cause: For a list, `test` should be given each element itself, and the element itself should come back. `xs[i]` is a list of one, and `xs[[i]]` is what it holds.
    wrong: |
      find_first <- function(xs, test) {
        for (i in seq_along(xs)) if (test(xs[[i]])) return(xs[i])
      }
  - cases:
      - run: find_first(c(3, 5), function(x) x > 10)
        value: 'NULL'
      - run: find_first(list("a", "b"), is.numeric)
        value: 'NULL'
    cause: When no element passes, the result should be `NULL`. Check what your function ends with when the search runs out.
    wrong: { replace: 'NULL', with: 'NA' }
  - cases:
      - run: find_first(numeric(0), function(x) x > 10)
        value: 'NULL'
      - run: find_first(list(), function(x) TRUE)
        value: 'NULL'
      - run: find_first(NULL, function(x) x > 10)
        value: 'NULL'
    cause: For empty input the result should be `NULL`. A common slip is `1:length(xs)`, which is then `c(1, 0)`.
    wrong: |
      find_first <- function(xs, test) {
        for (i in 1:length(xs)) if (test(xs[[i]])) return(xs[[i]])
      }
  - given: |
      matched <- FALSE
      calls_after_match <- 0
      over_ten <- function(x) {
        if (matched) calls_after_match <<- calls_after_match + 1
        if (any(x > 10)) matched <<- TRUE
        x > 10
      }
    run: |
      find_first(c(3, 12, 5, 40), over_ten)
      calls_after_match
    value: '0'
    cause: '`test` was called again after an element had passed. The search must stop at the match, which `sapply()` and `Filter()` do not do by themselves.'
    wrong: |
      find_first <- function(xs, test) {
        passed <- Filter(test, xs)
        if (length(passed) > 0) passed[[1]]
      }
  - run: find_first(list("a", NULL, 7), function(x) !is.character(x))
    value: 'NULL'
    cause: An element of a list can itself be `NULL`. If it passes, it is the answer and the search must stop, so `NULL` cannot also stand for “nothing found yet”.
    wrong: |
      find_first <- function(xs, test) {
        found <- NULL
        for (x in xs) if (is.null(found) && test(x)) found <- x
        found
      }
equivalent:
  - mutant: 'drop: NULL'
    why: A `for` loop that finishes has the value `NULL` too.
explanation: The loop is shorter and plainer than the `callCC()` version, so keep `callCC()` for loops that you cannot rewrite. One caution is that `for (x in xs)` turns dates into bare numbers. `Find()` loops over positions and takes `xs[[i]]`, which keeps them as dates.
