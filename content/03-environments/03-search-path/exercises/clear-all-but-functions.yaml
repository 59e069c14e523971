kind: repair
title: The clear-out that clears nothing
task: |
  `clear_data(env)` should remove from `env` every variable that is not a function, except those whose
  names start with a dot. It must remove nothing from any other environment. The line inside it works at
  the console, but as a function it has no effect. Mend it.
defines: [clear_data]
starter: |
  clear_data <- function(env) {
    rm(list = setdiff(ls(), lsf.str()))
  }
hints:
  - Which environment do `ls()`, `lsf.str()` and `rm()` use when you do not name one?
  - All three take an `envir` argument, and all three need it.
solution: |
  clear_data <- function(env) {
    doomed <- setdiff(ls(envir = env), lsf.str(envir = env))
    rm(list = doomed, envir = env)
  }
also:
  - |
    clear_data <- function(env) {
      for (name in ls(env)) {
        if (!is.function(env[[name]])) remove(list = name, pos = env)
      }
    }
checks:
  - given: work <- list2env(list(scores = 1:3, title = "Draft", gap = NULL))
    run: |
      clear_data(work)
      ls(work)
    value: character()
    cause: The data must be removed from `env`. Both `ls()` and `rm()` use the function's own frame unless you give them `envir`. Names held in a variable go in `rm(list = )`, and assigning `NULL` removes nothing.
    wrong: starter
  - given: work <- list2env(list(n = 3, half = function(x) x / 2, total = sum))
    run: |
      clear_data(work)
      ls(work)
    value: c("half", "total")
    cause: The functions in `env` must stay, and only they. `lsf.str()` has to look in `env` too.
    wrong: { replace: 'lsf.str(envir = env)', with: 'lsf.str()' }
  - given: work <- list2env(list(n = 3, .seed = 42))
    run: |
      clear_data(work)
      names(work)
    value: '".seed"'
    cause: Names that start with a dot must stay. `ls()` leaves them out by default, but `names()` does not.
    wrong: { replace: 'setdiff(ls(envir = env)', with: 'setdiff(names(env)' }
  - global: scores <- c(4, 8)
    run: clear_data(list2env(list(scores = 1)))
    globals: unchanged
    cause: Only `env` may lose variables, but the global environment did too.
    wrong: { replace: 'rm(list = doomed, envir = env)', with: 'for (e in c(env, globalenv())) rm(list = doomed, envir = e)' }
explanation: The original did remove something. It listed its own frame, found the argument `env`, and removed that. Now `clear_data(globalenv())` clears the workspace, and being a function, spares itself.
