kind: write
title: Import only what you ask for
task: |
  Write `import_from(path, wanted)`. It runs the file, and returns a named list of the objects named in
  the character vector `wanted`, in that order.

  - Imported functions can still use the file's other constants and helpers, and R's usual packages.
  - Two imports do not affect each other, and no global variable is created or changed.
  - Asking for a name that the file does not define is an error, even if R has something of that name.
files: [tax.R, postage.R, scores.R]
defines: [import_from]
starter: |
  import_from <- function(path, wanted) {

  }
hints:
  - Each import needs a new environment to run the file in.
  - '`mget()` returns a named list, and by default it stops at a name that is not in the very environment that you give it.'
solution: |
  import_from <- function(path, wanted) {
    module <- new.env(parent = globalenv())
    source(path, local = module)
    mget(wanted, envir = module)
  }
also:
  - |
    import_from <- function(path, wanted) {
      env <- new.env()
      sys.source(path, env)
      stopifnot(wanted %in% names(env))
      as.list(env, all.names = TRUE)[wanted]
    }
checks:
  - cases:
      - run: import_from("postage.R", "per_kilo")
        value: list(per_kilo = 1.5)
      - run: names(import_from("tax.R", c("with_vat", "vat")))
        value: c("with_vat", "vat")
    cause: The result must be a named list of just the wanted objects, in the order asked for.
    wrong: { replace: 'mget(wanted, envir = module)', with: 'as.list(module)' }
  - cases:
      - run: import_from("tax.R", "with_vat")$with_vat(9.99)
        value: '11.99'
      - run: import_from("scores.R", "typical")$typical(c(1, 8, 2))
        value: '2'
    cause: An imported function must find the file's other names, and packages such as stats. Leave the module's environment whole, with a parent that leads to the search path.
    wrong: { replace: 'globalenv()', with: 'baseenv()' }
  - run: import_from("postage.R", "postage")
    globals: unchanged
    cause: Importing must leave the workspace alone. Tell `source()` where to run the file.
    wrong: { replace: 'new.env(parent = globalenv())', with: 'globalenv()' }
  - given: writeLines("vat <- 0.05", "reduced.R")
    run: |
      tax <- import_from("tax.R", "with_vat")
      import_from("reduced.R", "vat")
      tax$with_vat(100)
    value: '120'
    cause: A second file's `vat` replaced the first file's. Make a new environment for every import.
    wrong: |
      import_from <- local({
        module <- new.env()
        function(path, wanted) {
          source(path, local = module)
          mget(wanted, envir = module)
        }
      })
  - cases:
      - run: import_from("tax.R", c("vat", "discount"))
        error: true
      - run: import_from("tax.R", "mean")
        error: true
    cause: A name that the file does not define must be an error. Look only in the module's environment, and not in its parents.
    wrong: { replace: 'envir = module', with: 'envir = module, inherits = TRUE' }
  - run: import_from("tax.R", "path")
    error: true
    cause: The file does not define `path`, so asking for it must be an error. Run the file in an environment of its own, apart from the variables of `import_from()`.
    wrong: { replace: 'new.env(parent = globalenv())', with: 'environment()' }
explanation: Now the line that loads a file also says which names it supplies. A reader can trace every function to its file, which a row of `source()` calls never allows.
