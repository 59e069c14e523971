kind: write
title: 'Stage five: no stray globals'
continues: module-that-is-read-only
task: |
  Make `module()` check the code before it runs any of it. A name is stray if the code reads it, calls it
  or assigns to it with `<<-`, and it is neither defined by the code, nor imported, nor in base R. Judge
  that as `codetools::findGlobals()` does.

  If there are stray names, stop with an error whose message contains all of them. Everything from the
  earlier stages still holds.
defines: [module]
starter: |
  # Stage five: make module() refuse code with stray names.
hints:
  - '`as.function(list(block))` makes a function with the quoted block as its body. Give that to `codetools::findGlobals()`.'
  - Take away the names of the imports and `names(baseenv())`. If any are left, put them in the message with `toString()`.
solution: |
  module <- function(code, exports, imports = list()) {
    needed <- codetools::findGlobals(as.function(list(substitute(code))))
    stray <- setdiff(needed, c(names(imports), names(baseenv())))
    if (length(stray) > 0) stop("not defined or imported: ", toString(stray))

    imported <- list2env(imports, parent = baseenv())
    private <- new.env(parent = imported)
    eval(substitute(code), private)
    stopifnot(exports %in% names(private))

    public <- new.env(parent = emptyenv())
    lapply(exports, function(name) {
      makeActiveBinding(name, function() private[[name]], public)
    })
    lockEnvironment(public, bindings = TRUE)
    public
  }
also:
  - |
    module <- function(code, exports, imports = list()) {
      outer <- list2env(imports, parent = baseenv())
      probe <- function() NULL
      body(probe) <- substitute(code)
      lost <- Filter(\(name) !exists(name, outer), codetools::findGlobals(probe))
      if (length(lost)) stop(paste("Who is", lost, collapse = "\n"))
      home <- new.env(parent = outer)
      eval(body(probe), home)
      if (!all(exports %in% names(home))) stop("bad export")
      face <- new.env()
      for (name in exports) {
        makeActiveBinding(name, as.function(list(as.name(name)), home), face)
      }
      lockEnvironment(face, TRUE)
      face
    }
checks:
  - cases:
      - global: surcharge <- 2
        run: module(exports = "f", code = { f <- function(x) x + surcharge })
        error: surcharge
      - run: module(exports = "f", code = { f <- function(x) median(x) })
        error: median
      - run: |
          module(exports = "sell", code = {
            takings <- 0
            sell <- function(price) takngs <<- takings + price
          })
        error: takngs
    cause: A stray variable, function or target of `<<-` must be an error that names it, even if your workspace or an attached package has that name.
    wrong: starter
  - cases:
      - run: module(exports = "f", code = { f <- function() levy(duty) })
        error: levy
      - run: module(exports = "f", code = { f <- function() levy(duty) })
        error: duty
    cause: The message must contain every stray name. Join them into one string.
    wrong: { replace: 'toString(stray)', with: 'stray[1]' }
  - run: |
      m <- module(exports = "bill", imports = list(vat = 0.5), code = {
        bill <- function(x) gross(stats::median(x))
        gross <- function(x) round(x * (1 + vat) + .Machine$double.eps)
      })
      m$bill(c(2, 10, 30))
    value: '15'
    cause: Sound code must be accepted. Its own names, its imports and everything in base R are not stray, and `ls()` leaves out names that begin with a dot.
    wrong: { replace: 'c(names(imports), names(baseenv()))', with: 'names(baseenv())' }
  - given: start <- function() 1
    run: |
      try(silent = TRUE, {
        module(exports = "f", imports = list(start = start), code = {
          start()
          f <- function() surcharge
        })
      })
    calls: { start: 0 }
    cause: The check must come before any of the module's code is run.
    wrong: { replace: 'if (length(stray) > 0) stop(', with: 'if (length(stray) > 0) try(eval(substitute(code), imports)); if (length(stray) > 0) stop(' }
  - cases:
      - run: |
          m <- module(exports = c("n", "tick", "slow"), code = {
            n <- 0
            tick <- function() n <<- n + 1
            delayedAssign("slow", stop("This was never used"))
          })
          m$tick()
          try(m$extra <- 1, silent = TRUE)
          try(m$n <- 9, silent = TRUE)
          list(m$n, sort(names(m)))
        value: list(1, c("n", "slow", "tick"))
        globals: unchanged
      - run: module(exports = "a", imports = list(a = 1), code = { b <- a })
        error: true
      - global: leftover <- 1
        run: |
          m <- module(exports = "sees", code = {
            hidden <- 1
            sees <- function(name) exists(name)
          })
          c(names(m), Filter(m$sees, c("sum", "leftover", "median")))
        value: c("sees", "sum")
    cause: The earlier rules still hold. Exports are lazy, live, read-only and defined by the code, which sees only its imports and base R.
    wrong: { replace: 'lockEnvironment(public, bindings = TRUE)', with: 'NULL' }
explanation: The check and the chain of parents back each other up. The check finds a typo on a line that has never run, and the chain stops `get("leftover")`, which the check cannot see.
