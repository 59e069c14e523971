kind: repair
title: Take only what you name
task: |
  `c(low, high) %from% results` should create just the listed variables in the caller's frame, each
  from the element of that name in the list `results`, whatever their order. At present it copies
  every element.

  Mend it. If a listed name is not in `results`, it must stop with an error and assign nothing.
defines: ['%from%']
starter: |
  `%from%` <- function(targets, results) {
    list2env(results, parent.frame())
  }
hints:
  - Read the wanted names from the code of `targets`, and use them to subset the list.
  - Subsetting a list by a name that it lacks is not an error, so test with `%in%` first.
solution: |
  `%from%` <- function(targets, results) {
    vars <- all.vars(substitute(targets))
    stopifnot(vars %in% names(results))
    list2env(results[vars], parent.frame())
  }
also:
  - |
    `%from%` <- function(targets, results) {
      wanted <- as.character(substitute(targets))[-1]
      found <- mget(wanted, envir = as.environment(results))
      caller <- parent.frame()
      for (name in wanted) caller[[name]] <- found[[name]]
    }
checks:
  - cases:
      - run: |
          c(low, high) %from% list(high = 9, n = 3, low = 2)
          c(low, high)
        value: c(2, 9)
        globals: unchanged
      - run: |
          c(marks, note) %from% list(note = NULL, marks = 7:9)
          list(marks, note)
        value: list(7:9, NULL)
    cause: Each listed variable must get the element of the same name, whatever its value, in the caller's frame.
    wrong: { replace: 'parent.frame()', with: 'globalenv()' }
  - run: |
      n <- "mine"
      c(total) %from% list(n = 3, total = 15)
      list(n, total)
    value: list("mine", 15)
    cause: Elements that are not listed on the left must not become variables.
    wrong: starter
  - cases:
      - run: c(low, mean) %from% list(low = 2, high = 9)
        error: true
      - run: |
          low <- "old"
          try(c(low, top) %from% list(low = 2), silent = TRUE)
          low
        value: '"old"'
    cause: A name that the list lacks must be an error, before anything is assigned. Check all the names first.
    wrong: { replace: 'stopifnot(vars %in% names(results))', with: 'vars <- intersect(vars, names(results))' }
explanation: Now the function that made the list can add results or reorder them without harming its callers, and if it renames one, they stop at the line that needs mending.
