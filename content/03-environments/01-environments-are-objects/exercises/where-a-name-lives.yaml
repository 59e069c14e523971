kind: write
title: Where does it live?
task: |
  Write `where_is(name, env)`. Starting at `env` and moving up through its parents, it returns the first
  environment that has a binding for the string `name`, even if the value bound is `NULL`. If there is
  none, it returns `NULL`.
defines: [where_is]
starter: |
  where_is <- function(name, env) {

  }
hints:
  - Test one environment at a time with `exists(name, envir = env, inherits = FALSE)`, and move on with `parent.env()`.
  - The empty environment has no parent, so stop when `identical(env, emptyenv())`.
solution: |
  where_is <- function(name, env) {
    while (!identical(env, emptyenv())) {
      if (exists(name, envir = env, inherits = FALSE)) {
        return(env)
      }
      env <- parent.env(env)
    }
    NULL
  }
also:
  - |
    where_is <- function(name, env) {
      if (!exists(name, env)) return(NULL)
      if (name %in% names(env)) env else Recall(name, parent.env(env))
    }
checks:
  - given: |
      house <- list2env(list(id = "house", size = 11))
      page <- list2env(list(id = "page", size = 40), parent = house)
    run: where_is("size", page)$id
    value: '"page"'
    cause: When `env` itself has the name, the result must be `env`, even if a parent has the name too. Look before you move up.
    wrong: starter
  - given: |
      house <- list2env(list(id = "house", font = "serif"))
      page <- list2env(list(id = "page"), parent = house)
      note <- list2env(list(id = "note"), parent = page)
    run: where_is("font", note)$id
    value: '"house"'
    cause: The result must be the parent that holds the name, however far up it is. Without `inherits = FALSE`, `exists()` says yes at the first environment.
    wrong: { replace: ', inherits = FALSE', with: '' }
  - run: environmentName(where_is("pi", globalenv()))
    value: '"base"'
    cause: The search must go on past the global environment, through the packages, as far as the base environment.
    wrong: { replace: 'emptyenv()', with: 'globalenv()' }
  - cases:
      - run: where_is("no_such_name", globalenv())
        value: 'NULL'
      - run: where_is("pi", emptyenv())
        value: 'NULL'
    cause: A name that is nowhere in the chain must give `NULL`. Stop at the empty environment, which has no parent.
    wrong: { replace: '!identical(env, emptyenv())', with: 'TRUE' }
  - given: |
      house <- list2env(list(id = "house", logo = "owl"))
      page <- list2env(list(id = "page", logo = NULL), parent = house)
    run: where_is("logo", page)$id
    value: '"page"'
    cause: A binding whose value is `NULL` is still a binding. Ask whether the name exists, not what its value is.
    wrong: { replace: 'exists(name, envir = env, inherits = FALSE)', with: '!is.null(env[[name]])' }
  - given: page <- list2env(list(id = "page", .draft = TRUE))
    run: where_is(".draft", page)$id
    value: '"page"'
    cause: A name that starts with a dot must be found like any other. `ls()` leaves such names out, but `exists()` sees them.
    wrong: { replace: 'exists(name, envir = env, inherits = FALSE)', with: 'name %in% ls(env)' }
equivalent:
  - mutant: 'drop: NULL'
    why: A `while` loop's own value is `NULL`.
explanation: You have written R's rule for finding a variable. Inside any function, `where_is("x", environment())` now tells you which `x` it would use.
