kind: write
title: Read only the files you need
task: |
  Write `lazy_tables(paths, read)`. `paths` is a character vector and `read` a function. Return an
  environment with one binding for each path, named after it, whose value is `read(path)`.

  `read` must not be called for a path until that binding is used, and then only once. Use the `read` that
  was given at the time of the call, even if the caller's variable changes afterwards.

  ```r
  tables <- lazy_tables(c("a.csv", "b.csv"), toupper)
  tables$a.csv # "A.CSV"
  ```
defines: [lazy_tables]
starter: |
  lazy_tables <- function(paths, read) {
    tables <- new.env()

    tables
  }
hints:
  - '`delayedAssign(path, read(path), assign.env = tables)` makes one binding. Where will its expression look for `path`, and when?'
  - In a `for` loop all the promises would share one `path`. That is the loop trap, and it has the same cures.
  - Call `delayedAssign()` from a function that `lapply()` runs for each path. `read` is used late, so force it first.
solution: |
  lazy_tables <- function(paths, read) {
    force(read)
    tables <- new.env()
    lapply(paths, function(path) {
      delayedAssign(path, read(path), assign.env = tables)
    })
    tables
  }
also:
  - |
    lazy_tables <- function(paths, read) {
      tables <- new.env()
      for (path in paths) {
        own <- list2env(list(path = path, read = read))
        delayedAssign(path, read(path), own, tables)
      }
      tables
    }
checks:
  - run: |
      tables <- lazy_tables(c("b.csv", "a.csv"), toupper)
      if (is.environment(tables)) ls(tables) else class(tables)
    value: c("a.csv", "b.csv")
    cause: The result should be an environment with one binding for each path, and no others.
    wrong: starter
  - cases:
      - run: |
          tables <- lazy_tables(c("a.csv", "b.csv"), toupper)
          c(tables$a.csv, tables$b.csv)
        value: c("A.CSV", "B.CSV")
      - run: |
          tables <- lazy_tables(c("may", "june", "august"), nchar)
          c(tables$june, tables$may, tables$august)
        value: c(4, 3, 6)
    cause: Each binding should give `read()` of its own path. If they all give the last, their promises share a loop variable.
    wrong: |
      lazy_tables <- function(paths, read) {
        force(read)
        tables <- new.env()
        for (path in paths) {
          delayedAssign(path, read(path), assign.env = tables)
        }
        tables
      }
  - given: read_file <- function(path) toupper(path)
    run: tables <- lazy_tables(c("a.csv", "b.csv"), read_file)
    calls: { read_file: 0 }
    cause: Nothing should be read until a binding is used. An ordinary assignment reads at once.
    wrong: { replace: 'delayedAssign(path, read(path), assign.env = tables)', with: 'assign(path, read(path), envir = tables)' }
  - given: read_file <- function(path) toupper(path)
    run: |
      tables <- lazy_tables(c("a.csv", "b.csv"), read_file)
      c(tables$a.csv, tables$a.csv)
    calls: { read_file: 1 }
    cause: Using one binding twice should read one file, once.
    wrong: { replace: 'delayedAssign(path, read(path), assign.env = tables)', with: 'makeActiveBinding(path, function() read(path), tables)' }
  - run: |
      reader <- toupper
      tables <- lazy_tables("a.csv", reader)
      reader <- nchar
      tables$a.csv
    value: '"A.CSV"'
    cause: The tables should use the `read` that was given at the call. That argument is probably still an unforced promise.
    wrong: { replace: 'force(read)', with: '' }
  - run: |
      first <- lazy_tables("a.csv", toupper)
      second <- lazy_tables("b.csv", toupper)
      list(ls(first), ls(second))
    value: list("a.csv", "b.csv")
    cause: Two calls share their tables. Each call must make its own environment.
    wrong: { replace: 'tables <- new.env()', with: 'tables <- get0("kept", ifnotfound = new.env()); kept <<- tables' }
explanation: A promise keeps a link to an environment, just as a closure does, so it falls into the loop trap in just the same way. Delay the expensive step, and force everything that it depends on.
