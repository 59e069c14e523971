kind: repair
title: Nothing ever fails
task: |
  `failed_files(paths, read)` should call `read()` once on each path, and return a character vector of
  the paths for which that gave an error, in order. It must not create or change a global variable. At
  present it always returns an empty vector. Mend it.
defines: [failed_files]
starter: |
  failed_files <- function(paths, read) {
    failed <- character(0)
    for (path in paths) {
      tryCatch(read(path), error = function(e) {
        failed <- c(failed, path)
      })
    }
    failed
  }
hints:
  - The handler does run. In which frame does its `failed` end up?
  - Have `tryCatch()` give `TRUE` after a successful read and `FALSE` from the handler, and update `failed` outside it. Or reach the outer `failed` with `<<-`.
solution: |
  failed_files <- function(paths, read) {
    failed <- character(0)
    for (path in paths) {
      worked <- tryCatch({
        read(path)
        TRUE
      }, error = function(e) FALSE)
      if (!worked) failed <- c(failed, path)
    }
    failed
  }
also:
  - |
    failed_files <- function(paths, read) {
      failed <- character(0)
      for (path in paths) {
        tryCatch(read(path), error = \(e) failed <<- c(failed, path))
      }
      failed
    }
  - |
    failed_files <- function(paths, read) {
      Filter(\(path) inherits(try(read(path), silent = TRUE), "try-error"), paths)
    }
checks:
  - run: |
      csv_only <- function(path) if (!endsWith(path, ".csv")) stop("no") else 1
      unname(failed_files(c("b.xls", "c.csv", "a.doc"), csv_only))
    value: c("b.xls", "a.doc")
    cause: Every path that gave an error should be in the result, in order. An assignment with `<-` inside a handler is lost when the handler returns.
    wrong: starter
  - cases:
      - run: unname(failed_files(c("a.csv", "b.csv"), function(path) NULL))
        value: character(0)
      - run: unname(failed_files("a.csv", function(path) FALSE))
        value: character(0)
      - run: unname(failed_files("a.csv", function(path) warning("old format")))
        value: character(0)
    cause: A read that gives no error has not failed, whatever it returns or warns about. With no failures, the result should be an empty character vector.
    wrong: |
      failed_files <- function(paths, read) {
        Filter(\(path) is.null(tryCatch(read(path), error = \(e) NULL)), paths)
      }
  - given: broken <- function(path) stop("no")
    run: failed_files(c("a.csv", "b.csv"), broken)
    calls: { broken: 2 }
    cause: Each path should be read exactly once.
    wrong: { replace: 'if (!worked)', with: 'try(read(path), silent = TRUE); if (!worked)' }
  - run: failed_files("z.csv", function(path) stop("no"))
    globals: unchanged
    cause: A global variable was changed. `<<-` reaches the global environment unless `failed_files()` has a local variable of that name.
    wrong: { replace: 'if (!worked) failed <- c(failed, path)', with: 'if (!worked) last <<- failed <- c(failed, path)' }
explanation: '`<<-` is safe here, because the search stops at the `failed` in the frame of `failed_files()`. Using the value of `tryCatch()` has the merit that every change to `failed` is in plain sight in the loop.'
