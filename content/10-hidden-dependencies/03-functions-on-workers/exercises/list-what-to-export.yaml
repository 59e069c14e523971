kind: write
title: Work out the exports
task: |
  Write `exports_for(f)`, for a function `f` that was defined at the top level. It returns the names of
  the objects in the global environment that `codetools::findGlobals()` reports for `f`. If any of
  those is a function, the ones that it needs are included too, to any depth.

  Give each name once, in any order. Functions may call themselves or each other.
defines: [exports_for]
starter: |
  exports_for <- function(f) {

  }
hints:
  - For one function, `intersect(codetools::findGlobals(f), ls(globalenv()))` is the answer.
  - Keep a vector of the names found so far. For each new name, add it, and if its value is a function, examine that too.
  - Skipping the names that you already have is what stops a recursive function from sending you round for ever.
solution: |
  exports_for <- function(f) {
    found <- character()
    visit <- function(f) {
      for (name in codetools::findGlobals(f)) {
        if (name %in% setdiff(names(globalenv()), found)) {
          found <<- c(found, name)
          value <- get(name, envir = globalenv())
          if (is.function(value)) visit(value)
        }
      }
    }
    visit(f)
    found
  }
also:
  - |
    exports_for <- function(f) {
      direct <- \(g) intersect(codetools::findGlobals(g), ls(.GlobalEnv))
      known <- direct(f)
      repeat {
        helpers <- Filter(is.function, mget(known, .GlobalEnv))
        more <- union(known, unlist(lapply(helpers, direct)))
        if (length(more) == length(known)) return(known)
        known <- more
      }
    }
checks:
  - cases:
      - global: |
          tip <- 0.1
          spare <- 5
          bill <- function(x) round(x * pi * tip)
        run: unname(exports_for(bill))
        value: '"tip"'
      - global: halve <- function(x) x / 2
        run: length(exports_for(halve))
        value: '0'
    cause: The result must hold the global objects that the function uses, and not R's own or unused ones.
    wrong: starter
  - global: |
      duty <- 0.2
      levy <- function(x) x * duty
      gross <- function(x) x + levy(x)
      bill <- function(x) sum(sapply(x, gross))
    run: sort(unname(exports_for(bill)))
    value: c("duty", "gross", "levy")
    cause: The needs of each helper must be included, and those of its helpers in turn.
    wrong: { replace: 'if (is.function(value)) visit(value)', with: 'value' }
  - cases:
      - global: |
          duty <- 0.2
          levy <- function(x) x * duty
          bill <- function(x) levy(x) + duty
        run: sort(unname(exports_for(bill)))
        value: c("duty", "levy")
      - global: |
          options(expressions = 500) # cuts endless recursion short
          is_even <- function(n) n == 0 || is_odd(n - 1)
          is_odd <- function(n) n != 0 && is_even(n - 1)
        run: sort(unname(exports_for(is_even)))
        value: c("is_even", "is_odd")
    cause: Each name must appear once, even when functions share a variable or call each other. Pass over the names that you have already found.
    wrong: { replace: 'setdiff(names(globalenv()), found)', with: 'names(globalenv())' }
  - global: |
      tip <- 0.1
      duty <- 0.2
      bill <- function(x) x * tip
      levy <- function(x) x * duty
    run: |
      exports_for(bill)
      exports_for(levy)
    value: '"duty"'
    cause: The names from an earlier call are still there. Each call must start with none found.
    wrong: { replace: 'found <- character()', with: 'if (!exists("found")) found <<- character()' }
explanation: Now `on_worker(f, export = exports_for(f))` does the right thing for most functions. It has the blind spots of static analysis, so a name that is used only through `get()` must still be exported by hand.
