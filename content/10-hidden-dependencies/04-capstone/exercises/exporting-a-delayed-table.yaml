kind: predict
title: Still lazy?
task: The module delays its table, and the export is a copy. What does this print?
code: |
  private <- new.env()
  delayedAssign("zones", assign.env = private, {
    cat("Loading\n")
    c(2, 3)
  })
  public <- new.env()
  public$zones <- private$zones
  cat("Exported\n")
  total <- sum(public$zones)
wrong:
  - shows: |
      Exported
      Loading
    misconception: pass-by-reference
    feedback: That needs the two names to share one unevaluated promise. An assignment stores a value, so it has to have one.
  - shows: |
      Loading
      Exported
      Loading
    misconception: promise-runs-every-use
    feedback: That needs the block to run at each read. A promise keeps its value after the first.
explanation: To copy a variable is to read it, and reading forces the promise. `get()`, `mget()` and `as.list()` do the same. `names()` and `exists()` do not need the value.
