kind: write
title: Statistics chosen by name
task: |
  Write `describe(x, stats)`. `stats` is a character vector of one or more names of functions, each of
  which turns `x` into one number. Return a numeric vector of the results, named by `stats` and in that
  order. It must work for the user's own global functions, and when a global variable that is not a
  function shares a name with one. It must not create or change a global variable.
defines: [describe]
starter: |
  describe <- function(x, stats) {

  }

  describe(c(3, 9, 6), c("min", "mean"))
hints:
  - Loop over the names, turn each into a function, and store its result under that name in one vector.
  - '`get("max")` returns the first `max` of any kind. `match.fun("max")` and `get("max", mode = "function")` look only for functions.'
solution: |
  describe <- function(x, stats) {
    results <- numeric()
    for (stat in stats) {
      results[[stat]] <- match.fun(stat)(x)
    }
    results
  }
also:
  - |
    describe <- function(x, stats) sapply(stats, do.call, list(x))
  - |
    describe <- function(x, stats) {
      vapply(stats, \(name) get(name, mode = "function")(x), numeric(1))
    }
checks:
  - cases:
      - run: describe(c(3, 9, 6), c("min", "mean"))
        value: c(min = 3, mean = 6)
      - global: spread <- function(x) max(x) - min(x)
        run: describe(c(10, 2, 4), c("sum", "spread", "median"))
        value: c(sum = 16, spread = 8, median = 4)
    cause: The result must be a named numeric vector, with each named function's value for `x`, in the order given.
    wrong: { replace: 'numeric()', with: 'list()' }
  - global: max <- 100
    run: describe(c(1, 7), "max")
    value: c(max = 7)
    cause: A global variable called `max` hid the function. Look the name up in a way that skips anything that is not a function.
    wrong: { replace: 'match.fun', with: 'get' }
  - run: describe(c(14, 15), "sum")
    globals: unchanged
    cause: No global variable may be created or changed. Collect the results in a local vector and return it.
    wrong: { replace: 'results <- numeric()', with: 'results <<- numeric()' }
equivalent:
  - mutant: '[[ to [: results[[stat]]'
    why: Both set one named element of a numeric vector.
explanation: This is the good use of a name in a string. The choice really does arrive as text, perhaps from a menu or a settings file, and the results still leave as one value.
