kind: write
title: Through every sieve
task: |
  Write `keep_all(xs, tests)`. `xs` is a vector or list, and `tests` is a list of functions that each take
  one element and return `TRUE` or `FALSE`. Return the part of `xs` that passes every test.

  Apply the tests in order, and never give a test an element that an earlier one rejected. With no tests,
  return `xs` as it is.
defines: [keep_all]
starter: |
  keep_all <- function(xs, tests) {

  }
hints:
  - For one test, this is `Filter()`. The next test works on what that leaves.
  - Reduce over the tests, with `xs` as the starting value. The result so far is the elements that are left.
solution: |
  keep_all <- function(xs, tests) {
    Reduce(function(left, test) Filter(test, left), tests, xs)
  }
also:
  - |
    keep_all <- function(xs, tests) {
      passes <- function(x) is.null(Find(\(test) !test(x), tests))
      xs[vapply(xs, passes, TRUE)]
    }
checks:
  - run: keep_all(1:10, list(\(x) x > 3, \(x) x %% 2 == 0, \(x) x < 9))
    value: c(4, 6, 8)
    cause: Only the elements that pass every test may be left. Each test has to work on what the one before it kept.
    wrong: { replace: 'Filter(test, left)', with: 'Filter(test, xs)' }
  - run: keep_all(c(2, 3), list(\(x) x > 5, \(x) x < 9))
    value: numeric(0)
    cause: When a test rejects everything, the result must be an empty part of `xs`. The next test then has no elements, and `sapply()` gives a list, which cannot be a subscript.
    wrong: { replace: 'Filter(test, left)', with: 'left[sapply(left, test)]' }
  - run: keep_all(list(a = 9, b = "ten", c = 1), list(is.numeric, \(x) sqrt(x) > 2))
    value: list(a = 9)
    cause: A test must get one element at a time, and never one that an earlier test rejected. Here `sqrt()` must not see `"ten"`.
    wrong: { replace: 'tests, xs)', with: 'rev(tests), xs)' }
  - run: keep_all(c(3, 1), list())
    value: c(3, 1)
    cause: With no tests, `xs` must come back unchanged. Make it the starting value.
    wrong: { replace: 'Reduce(', with: 'if (length(tests)) Reduce(' }
explanation: The list being reduced holds functions, and the data is the value carried along. A `for` loop over `tests` says the same thing, and is just as good.
