kind: write
title: 'Stage one: private state'
task: |
  Write `module(code, exports)`. It runs the block `code` once, in a new environment. It returns an
  environment that holds just the names in the character vector `exports`, with the values that the code
  gave them.

  - Exported functions can use and change the module's other variables.
  - Modules are independent, and making or using one creates or changes no global variable.
  - Exporting a name that the code did not define is an error, even if R has something of that name.
defines: [module]
starter: |
  module <- function(code, exports) {

  }
hints:
  - You need two new environments. Run `substitute(code)` in the first, and return the second.
  - '`setdiff(exports, names(private))` gives the exports that the code did not define.'
  - Loop over `exports`, and copy each value from the private environment to the public one.
solution: |
  module <- function(code, exports) {
    private <- new.env()
    eval(substitute(code), private)
    stopifnot(exports %in% names(private))

    public <- new.env(parent = emptyenv())
    for (name in exports) public[[name]] <- private[[name]]
    public
  }
also:
  - |
    module <- function(code, exports) {
      home <- new.env(parent = globalenv())
      do.call(local, list(substitute(code), home))
      list2env(mget(exports, envir = home))
    }
checks:
  - run: |
      m <- module(exports = c("side", "area"), code = {
        side <- 3
        area <- function() side^2
      })
      list(is.environment(m), m$side, m$area())
    value: list(TRUE, 3, 9)
    cause: '`module()` must run the code, and return an environment with the exported values in it.'
    wrong: starter
  - run: |
      m <- module(exports = "tick", code = {
        n <- 0
        tick <- function() n <<- n + 1
      })
      list(m$tick(), m$tick(), names(m))
    value: list(1, 2, "tick")
    cause: The result must hold the exports and nothing else, while the exported functions still share the module's private variables.
    wrong: { replace: 'for (name in exports)', with: 'for (name in names(private))' }
  - run: |
      counter <- function() {
        module(exports = "tick", code = {
          n <- 0
          tick <- function() n <<- n + 1
        })
      }
      a <- counter()
      b <- counter()
      c(a$tick(), a$tick(), b$tick())
    value: c(1, 2, 1)
    globals: unchanged
    cause: Each module needs a new environment of its own, and nothing may be stored globally.
    wrong: { replace: 'private <- new.env()', with: 'private <- globalenv()' }
  - cases:
      - run: module(exports = c("rate", "fee"), code = { rate <- 1 })
        error: true
      - run: module(exports = "sum", code = { rate <- 1 })
        error: true
    cause: An export that the code did not define must be an error. Look in the module's environment only, and not in its parents.
    wrong: { replace: 'stopifnot(exports %in% names(private))', with: 'stopifnot(sapply(exports, exists, private))' }
  - run: names(module(exports = "last", code = { last <- NULL }))
    value: '"last"'
    cause: A variable whose value is `NULL` is still defined, and can be exported. Ask whether the name is there, and not what it holds.
    wrong: { replace: 'stopifnot(exports %in% names(private))', with: 'for (name in exports) stopifnot(!is.null(private[[name]]))' }
  - run: |
      printed <- capture.output(
        m <- module(exports = c("a", "b"), code = {
          cat("Running\n")
          a <- 1
          b <- 2
        })
      )
      sum(printed == "Running")
    value: '1'
    cause: The code must run once, however many names are exported.
    wrong: { replace: 'public[[name]] <- private[[name]]', with: 'public[[name]] <- { eval(substitute(code), private); private[[name]] }' }
explanation: The caller never gets the private environment, and it lives on all the same, because the exported functions enclose it.
