kind: write
title: Who uses this?
task: |
  Before you delete or rename something, you want to know what would break. Write
  `users_of(name, env)`. It returns the names, in any order, of the functions in the environment `env`
  for which `codetools::findGlobals()` reports `name`, as either a variable or a function. It must not call them,
  and `env` may hold data too.
defines: [users_of]
starter: |
  users_of <- function(name, env) {

  }
hints:
  - '`as.list(env)` gives everything in the environment, with names, and `Filter()` keeps the names.'
  - Keep what is a function and has `name %in% codetools::findGlobals(f)`, and return the names of what is left.
solution: |
  users_of <- function(name, env) {
    uses_it <- function(f) {
      is.function(f) && name %in% codetools::findGlobals(f)
    }
    names(Filter(uses_it, as.list(env)))
  }
also:
  - |
    library(codetools)
    users_of <- function(name, env) {
      users <- NULL
      for (each in lsf.str(envir = env)) {
        if (any(unlist(findGlobals(env[[each]], FALSE)) == name)) users <- c(users, each)
      }
      users
    }
checks:
  - cases:
      - run: |
          shop <- list2env(list(
            vat = 0.2,
            gross = function(x) x * (1 + vat),
            net = function(x) x / (1 + vat),
            half = function(x) stop("It was called")
          ))
          sort(unname(users_of("vat", shop)))
        value: c("gross", "net")
      - run: length(users_of("vat", list2env(list(one = function() 1))))
        value: '0'
    cause: The result must name just the functions that use the name, and pass over anything that is not a function. Write `codetools::` before `findGlobals()`, unless you attach the package.
    wrong: starter
  - run: |
      shop <- list2env(list(
        own = function(vat) vat * 2,
        label = function() "vat",
        longer = function() vat_rate,
        uses = function() vat
      ))
      unname(users_of("vat", shop))
    value: '"uses"'
    cause: An argument or a string with the same name is not a use of the outside one, and nor is a longer name that contains it. Let `findGlobals()` decide, and compare whole names.
    wrong: { replace: 'codetools::findGlobals(f)', with: 'all.names(body(f))' }
  - run: |
      shop <- list2env(list(total = function(x) to_penny(sum(x))))
      unname(users_of("to_penny", shop))
    value: '"total"'
    cause: Calling a function of that name counts as using it. Look among the functions as well as the variables.
    wrong: { replace: 'findGlobals(f)', with: 'findGlobals(f, FALSE)$variables' }
explanation: A text search for `vat` would also report a function with its own argument of that name, or with the word in a string. This one knows about scope, though it would still miss a function that says `get("vat")`.
