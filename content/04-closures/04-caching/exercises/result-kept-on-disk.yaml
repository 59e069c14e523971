kind: write
title: A result that outlasts the session
task: |
  Write `from_disk(path, compute)`, where `compute` is a function of no arguments. If the file `path`
  exists, return the object saved in it, without calling `compute`. Otherwise call `compute` once, save
  its result there with `saveRDS()`, and return the result.
defines: [from_disk]
starter: |
  from_disk <- function(path, compute) {

  }
hints:
  - '`file.exists()` tells you which case you are in, and `readRDS()` reads what `saveRDS()` wrote.'
  - '`saveRDS()` returns `NULL`, so keep the result in a variable, save that, and end with it.'
solution: |
  from_disk <- function(path, compute) {
    if (file.exists(path)) {
      return(readRDS(path))
    }
    result <- compute()
    saveRDS(result, path)
    result
  }
also:
  - |
    from_disk <- function(path, compute) {
      if (!file.exists(path)) saveRDS(compute(), path)
      readRDS(path)
    }
checks:
  - given: compute <- function() list(slope = 3.9)
    run: from_disk(tempfile(), compute)
    value: list(slope = 3.9)
    calls: { compute: 1 }
    cause: With no file, call `compute()` exactly once and return its result. `saveRDS()` does not return what it saves.
    wrong: starter
  - run: |
      path <- tempfile()
      from_disk(path, function() c(2, 7))
      if (file.exists(path)) readRDS(path) else "no file"
    value: c(2, 7)
    cause: The result must be saved at `path`, with `saveRDS()`.
    wrong: { replace: 'saveRDS(result, path)', with: '' }
  - given: compute <- function() "new"
    run: |
      path <- tempfile()
      saveRDS("old", path)
      from_disk(path, compute)
    value: '"old"'
    calls: { compute: 0 }
    cause: When the file exists, return what is in it and do not call `compute`.
    wrong: { replace: 'return(readRDS(path))', with: 'readRDS(path)' }
explanation: '`compute` is a function so that the slow work can be skipped. Nothing here notices when that function changes, so put a version or a date in the file name.'
