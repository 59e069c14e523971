kind: repair
title: Results without gaps
task: |
  `collect(xs, f)` should call `f` on each element of `xs` and return a list of the results that are not
  `NULL`, in order, keeping their names if `xs` has any. Every other result stays, even an empty vector.
  If there are none, the result is an empty list. At present it sometimes loses everything. Mend it.
defines: [collect]
starter: |
  collect <- function(xs, f) {
    results <- lapply(xs, f)
    results[-which(sapply(results, is.null))]
  }
hints:
  - Try `collect(1:3, sqrt)`, and work out what the subscript is.
  - Say which elements to keep. `Filter()` takes a test that is `TRUE` for those.
solution: |
  collect <- function(xs, f) {
    results <- lapply(xs, f)
    Filter(Negate(is.null), results)
  }
also:
  - |
    collect <- function(xs, f) {
      results <- lapply(xs, f)
      results[!vapply(results, is.null, NA)]
    }
  - |
    collect <- function(xs, f) {
      results <- lapply(xs, f)
      for (i in rev(seq_along(results))) {
        if (is.null(results[[i]])) results[[i]] <- NULL
      }
      results
    }
checks:
  - run: collect(c(a = 4, b = -1, c = 9), \(x) if (x > 0) sqrt(x))
    value: list(a = 2, c = 3)
    cause: The result must be a list of the results that are not `NULL`, with their names.
    wrong: { replace: 'Negate(is.null)', with: 'is.null' }
  - run: collect(c(1, 4), sqrt)
    value: list(1, 2)
    cause: When no result is `NULL`, all must be kept, in a list. `-which()` then gives an empty subscript, which selects nothing, and `sapply()` simplifies the results to a vector.
    wrong: starter
  - run: collect(list(7, c(1, 2)), \(x) x[x > 5])
    value: list(7, numeric(0))
    cause: Only `NULL` may be dropped. A test of length drops empty vectors too.
    wrong: { replace: 'Negate(is.null)', with: 'length' }
  - cases:
      - run: collect(list(), sqrt)
        value: list()
      - run: collect(1:2, \(x) NULL)
        value: list()
    cause: With nothing to keep, the result must be an empty list. Check what your code does when `xs` is empty, and when every result is `NULL`.
    wrong: { replace: 'Filter(Negate(is.null), results)', with: 'Reduce(c, lapply(seq_along(results), \(i) if (!is.null(results[[i]])) results[i]))' }
explanation: Test any filter on three inputs, one where some elements match, one where none do and one with no elements at all. The popular line survives only the first.
