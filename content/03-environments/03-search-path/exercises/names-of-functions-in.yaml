kind: write
title: Only the functions
task: |
  Write `functions_in(env)`. It returns a character vector, in any order, of the names in the environment
  `env` whose values are functions. Include names that start with a dot, and nothing from the parents of
  `env`. With no functions, return an empty character vector.
defines: [functions_in]
starter: |
  functions_in <- function(env) {

  }
hints:
  - Either list every name and keep those whose value passes `is.function()`, or let `lsf.str()` do it.
  - '`lsf.str()` takes `envir` and `all.names` arguments, and `as.character()` strips its class.'
solution: |
  functions_in <- function(env) {
    as.character(lsf.str(envir = env, all.names = TRUE))
  }
also:
  - |
    functions_in <- function(env) {
      Filter(\(name) is.function(env[[name]]), names(env))
    }
checks:
  - given: |
      kit <- list2env(list(total = sum, mean = 3, half = function(x) x / 2))
    run: sort(as.vector(functions_in(kit)))
    value: c("half", "total")
    cause: The result must name the functions in `env` itself, and nothing else. Pass `env` on, or you will be listing your own frame. `exists()` and `get()` search its parents too, unless `inherits = FALSE`.
    wrong: { replace: 'envir = env, ', with: '' }
  - given: kit <- list2env(list(.peek = head, .count = 1))
    run: as.vector(functions_in(kit))
    value: '".peek"'
    cause: Functions whose names start with a dot must be included. They are listed only with `all.names = TRUE`.
    wrong: { replace: ', all.names = TRUE', with: '' }
  - cases:
      - run: as.vector(functions_in(new.env()))
        value: character()
      - run: as.vector(functions_in(list2env(list(n = 1))))
        value: character()
    cause: With no functions the result must be `character(0)`. Beware that `sapply()` over no names returns a list, and that `c()` is `NULL`.
    wrong: |
      functions_in <- function(env) {
        all <- ls(env, all.names = TRUE)
        all[sapply(all, \(name) is.function(env[[name]]))]
      }
explanation: It works on any environment, including those on the search path. Try `functions_in(as.environment("package:utils"))`.
