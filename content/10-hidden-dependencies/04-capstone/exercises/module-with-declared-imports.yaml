kind: write
title: 'Stage two: declared imports'
continues: module-with-private-state
task: |
  Give `module()` a third argument, `imports`: a named list, which is empty by default.

  The module's code must see its own variables first, then the imports, then base R, and nothing else:
  no globals, no other packages, and none of the variables of `module()` itself.

  Everything from stage one still holds. An import is not something that the code defined, so exporting
  one is an error.
defines: [module]
starter: |
  # Stage two: add `imports` to module(), above.
hints:
  - Only the parent of the private environment has to change.
  - '`list2env(imports, parent = baseenv())` makes that parent. Keep it separate from the private environment.'
solution: |
  module <- function(code, exports, imports = list()) {
    imported <- list2env(imports, parent = baseenv())
    private <- new.env(parent = imported)
    eval(substitute(code), private)
    stopifnot(exports %in% names(private))

    public <- new.env(parent = emptyenv())
    for (name in exports) public[[name]] <- private[[name]]
    public
  }
also:
  - |
    module <- function(code, exports, imports = NULL) {
      outer <- new.env(parent = baseenv())
      for (name in names(imports)) assign(name, imports[[name]], outer)
      home <- new.env(parent = outer)
      eval(match.call()$code, home)
      list2env(mget(exports, envir = home))
    }
checks:
  - cases:
      - run: |
          m <- module(exports = "mid", imports = list(f = median), code = {
            mid <- function(x) round(f(x))
          })
          m$mid(c(1, 4.2, 9))
        value: '4'
      - run: |
          m <- module(exports = "both", imports = list(a = 1, pi = 3), code = {
            a <- 10
            both <- function() c(a, pi)
          })
          m$both()
        value: c(10, 3)
    cause: The third argument must be called `imports`, and the code must find its own variables, then the imports, then base R.
    wrong: starter
  - global: leftover <- 1
    run: |
      m <- module(exports = "sees", code = {
        sees <- function(name) exists(name)
      })
      Filter(m$sees, c("sum", "leftover", "median", "exports"))
    value: '"sum"'
    cause: With no imports, a module must see base R and nothing else. The parent of the imports has to be `baseenv()`.
    wrong: { replace: 'parent = baseenv()', with: 'parent = globalenv()' }
  - cases:
      - run: module(exports = "a", imports = list(a = 1), code = { b <- a })
        error: true
      - run: module(exports = "sum", code = { b <- 1 })
        error: true
    cause: Only what the code defined may be exported. Keep the imports in an environment of their own.
    wrong: { replace: 'new.env(parent = imported)', with: 'imported' }
  - run: |
      counter <- function(step) {
        module(exports = "tick", imports = list(step = step), code = {
          n <- 0
          tick <- function() n <<- n + step
        })
      }
      a <- counter(1)
      b <- counter(5)
      list(a$tick(), b$tick(), a$tick(), names(a))
    value: list(1, 5, 2, "tick")
    globals: unchanged
    cause: As before, modules must be independent, show only their exports and leave the globals alone. Each needs its own imports too.
    wrong: { replace: 'for (name in exports)', with: 'for (name in names(private))' }
explanation: A module's dependencies are now arguments. A test can hand it a fake clock or a tiny table, with no change to its code.
