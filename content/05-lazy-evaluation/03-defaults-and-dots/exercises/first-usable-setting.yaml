kind: write
title: The first setting that exists
task: |
  Write `first_set(...)`. It returns the first of its arguments that is not `NULL`, or `NULL` if there is
  none, as when it is called with no arguments. It must not evaluate any argument after the one that it
  returns, so `first_set(NULL, 8, stop("no setting"))` is 8.
defines: [first_set]
starter: |
  first_set <- function(...) {

  }
hints:
  - '`list(...)` would force every promise. Which functions let you count the dots and force one at a time?'
  - Loop over `seq_len(...length())`, and `return()` as soon as `...elt(i)` is not `NULL`.
solution: |
  first_set <- function(...) {
    for (i in seq_len(...length())) {
      if (!is.null(...elt(i))) {
        return(...elt(i))
      }
    }
    NULL
  }
also:
  - |
    first_set <- function(...) {
      peel <- function(first, ...) {
        if (is.null(first)) first_set(...) else first
      }
      if (nargs() > 0) peel(...)
    }
checks:
  - cases:
      - run: first_set(NULL, 8, 9)
        value: '8'
      - run: first_set(c("a", "b"), "c")
        value: c("a", "b")
      - run: first_set(NULL, NULL, NULL, NA)
        value: NA
    cause: The result should be the first argument that is not `NULL`, whole and unchanged.
    wrong: starter
  - cases:
      - run: first_set(NULL, NULL)
        value: 'NULL'
      - run: first_set()
        value: 'NULL'
    cause: When no argument is set, or there are none at all, the result should be `NULL`. Remember that `1:0` is not empty.
    wrong: { replace: 'seq_len(...length())', with: '1:...length()' }
  - given: ask_server <- function() 1
    run: first_set(NULL, 8, ask_server())
    calls: { ask_server: 0 }
    cause: An argument after the chosen one was evaluated. `list(...)` and `c(...)` force every promise in the dots.
    wrong: |
      first_set <- function(...) Find(Negate(is.null), list(...))
equivalent:
  - mutant: 'drop: NULL'
    why: A `for` loop that finishes has the value `NULL` too.
explanation: Using `...elt(i)` twice evaluates the argument only once, since each element of the dots is a promise that keeps its value.
