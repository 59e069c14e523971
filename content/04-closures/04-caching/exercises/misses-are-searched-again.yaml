kind: repair
title: The customer who is not there
task: |
  `search(id)` is a slow function that takes a non-empty string and returns a record, or `NULL` if
  there is none. `make_finder(search)` should return a function that gives the same results, but
  searches at most once for each id, whatever the id and whatever the result. Finders must not share
  results. At present, unknown ids are searched for every time. Mend it.
defines: [make_finder]
starter: |
  make_finder <- function(search) {
    force(search)
    cache <- new.env()
    function(id) {
      if (is.null(cache[[id]])) {
        cache[[id]] <- search(id)
      }
      cache[[id]]
    }
  }
hints:
  - The `NULL` is stored. The trouble is that the test cannot tell it from an id that was never stored.
  - Ask whether the name exists in `cache`, and only in `cache`. A customer's id might be `"max"`.
solution: |
  make_finder <- function(search) {
    force(search)
    cache <- new.env()
    function(id) {
      if (!exists(id, envir = cache, inherits = FALSE)) {
        cache[[id]] <- search(id)
      }
      cache[[id]]
    }
  }
also:
  - |
    make_finder <- function(search) {
      known <- list()
      \(id) {
        if (!id %in% names(known)) known[id] <<- list(search(id))
        known[[id]]
      }
    }
checks:
  - given: search <- function(id) toupper(id)
    run: |
      find <- make_finder(search)
      c(find("ann"), find("bo"), find("ann"))
    value: c("ANN", "BO", "ANN")
    calls: { search: 2 }
    cause: The finder must return each id's record, and search only the first time that it sees the id.
    wrong: { replace: '!exists(id, envir = cache, inherits = FALSE)', with: 'TRUE' }
  - given: search <- function(id) NULL
    run: |
      find <- make_finder(search)
      list(find("zed"), find("zed"), find("zed"))
    value: list(NULL, NULL, NULL)
    calls: { search: 1 }
    cause: A result of `NULL` must be remembered and returned like any other. Test whether the id is in the cache, not whether its value is `NULL`.
    wrong: starter
  - given: search <- function(id) toupper(id)
    run: |
      find <- make_finder(search)
      list(find("max"), find("cache"))
    value: list("MAX", "CACHE")
    cause: An id that is also the name of an R object must work too. `exists()` searches the parents of the cache unless told not to.
    wrong: { replace: ', inherits = FALSE', with: '' }
  - given: search <- function(id) toupper(id)
    run: |
      find <- make_finder(search)
      c(find(".guest"), find(".guest"))
    value: c(".GUEST", ".GUEST")
    calls: { search: 1 }
    cause: An id that starts with a dot must be remembered too. `ls()` leaves such names out, and `exists()` does not.
    wrong: { replace: 'exists(id, envir = cache, inherits = FALSE)', with: 'id %in% ls(cache)' }
  - run: |
      upper <- make_finder(toupper)
      size <- make_finder(nchar)
      list(upper("ann"), size("ann"))
    value: list("ANN", 3)
    cause: Finders must not share results. Make the cache inside `make_finder()`.
    wrong: { replace: 'cache <- new.env()', with: 'cache <<- new.env()' }
equivalent:
  - mutant: 'drop: force(search)'
    why: It differs only if the variable passed as `search` is reassigned before the first call, which the task does not cover.
explanation: “Is there an entry?” and “what is the entry?” are separate questions. Any value that you choose to mean “no entry” will one day be somebody's result.
