kind: write
title: Strict, with exceptions
task: |
  Write `strict(f, ...)`. It returns a version of `f` that can see the named values in `...`, if there
  are any, and the attached packages, and no global variables. A value in `...` takes priority over a
  package's object of the same name.

  One strict function must not see the values given to another, and no global variable may be created
  or changed.
defines: [strict]
starter: |
  strict <- function(f, ...) {

  }
hints:
  - Make a new environment that holds the values, and make it the function's enclosing environment.
  - '`list2env(list(...), parent = )` makes it in one step. Its parent should be the next environment after the global one.'
solution: |
  strict <- function(f, ...) {
    allowed <- list2env(list(...), parent = parent.env(globalenv()))
    environment(f) <- allowed
    f
  }
also:
  - |
    strict <- function(f, ...) {
      home <- new.env(parent = as.environment(2))
      values <- list(...)
      for (name in names(values)) assign(name, values[[name]], home)
      as.function(as.list(f), envir = home)
    }
checks:
  - cases:
      - run: strict(function(x) x * rate, rate = 3)(5)
        value: '15'
      - run: strict(function(x) half(x) + pi, half = function(x) x / 2, pi = 3)(8)
        value: '7'
      - run: strict(function() rates * 2, rates = c(1, 5))()
        value: c(2, 10)
    cause: The result must be a function that finds the values given in `...`, each one whole, before anything else outside it.
    wrong: starter
  - run: strict(function(x) median(x))(c(1, 9, 4))
    value: '4'
    cause: The function must still find attached packages such as stats, even when nothing is given in `...`.
    wrong: { replace: 'parent.env(globalenv())', with: 'baseenv()' }
  - cases:
      - global: rate <- 0.2
        run: strict(function(x) x * rate)(5)
        error: rate
      - global: helper <- function() 1
        run: strict(function() helper() + n, n = 1)()
        error: helper
    cause: A global must not be found. The global environment cannot be anywhere among the function's parents.
    wrong: { replace: 'parent.env(globalenv())', with: 'globalenv()' }
  - run: |
      low <- strict(function() rate, rate = 1)
      high <- strict(function() rate, rate = 2)
      c(low(), high())
    value: c(1, 2)
    globals: unchanged
    cause: Each strict function needs a new environment of its own, and nothing may be stored globally.
    wrong: |
      shared <- new.env(parent = parent.env(globalenv()))
      strict <- function(f, ...) {
        environment(f) <- list2env(list(...), shared)
        f
      }
  - global: library(tools)
    run: strict(function(path) file_ext(path))("sales.csv")
    value: '"csv"'
    cause: The function must see every package that is attached when `strict()` is called. Start at whatever follows the global environment at that moment.
    wrong: { replace: 'parent.env(globalenv())', with: 'as.environment("package:stats")' }
explanation: A package's imports work in this way, as an environment between its functions and base R. A package is not strict, though, since its chain goes on from there to the global environment.
