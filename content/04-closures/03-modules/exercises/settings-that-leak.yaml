kind: repair
title: Settings that leak
task: |
  `read_settings(path)` should run an R file and return a named list, in any order, of the variables
  that the file defines and nothing else. None of their names starts with a dot. It must not create or
  change any global variable. At present it returns the wrong things and litters the workspace.
files: [shop.R, cafe.R]
defines: [read_settings]
starter: |
  read_settings <- function(path) {
    source(path)
    as.list(environment())
  }

  str(read_settings("shop.R"))
hints:
  - Where does `source(path)` run the file? And what is in the function's own frame?
  - '`local = TRUE` stops the leak, but then `path` is mixed in with the settings. Give the file a new environment of its own.'
solution: |
  read_settings <- function(path) {
    settings <- new.env()
    source(path, local = settings)
    as.list(settings)
  }
also:
  - |
    read_settings <- function(path) {
      env <- new.env(parent = globalenv())
      for (line in parse(path)) eval(line, env)
      mget(ls(env), envir = env)
    }
checks:
  - cases:
      - run: sort(names(read_settings("shop.R")))
        value: c("closes", "currency", "opens")
      - run: |
          read_settings("shop.R")
          sort(names(read_settings("cafe.R")))
        value: c("seats", "tables")
    cause: The result must have this file's variables and no others. Run the file in a new environment that holds nothing else.
    wrong: starter
  - cases:
      - run: read_settings("cafe.R")[c("seats", "tables")]
        value: list(seats = 24, tables = 6)
      - given: writeLines("path <- toupper('data')", "paths.R")
        run: read_settings("paths.R")
        value: list(path = "DATA")
    cause: The result must be a list with the value of every variable in the file, whatever it is called. `as.list()` turns an environment into one.
    wrong: { replace: 'as.list(settings)', with: 'settings' }
  - global: seats <- 2
    run: read_settings("cafe.R")
    globals: unchanged
    cause: The file changed the workspace. Without `local`, `source()` runs it in the global environment.
    wrong: { replace: 'as.list(settings)', with: 'source(path); as.list(settings)' }
explanation: Because the file is R code, one setting can be worked out from another. For the same reason it can do anything that R can, so read only files that you trust this way.
