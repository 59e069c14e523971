kind: write
title: Count the votes in place
task: |
  A tally is an environment with one count for each candidate. Write `add_vote(tally, name)`, which adds
  1 to the count for the string `name`. A candidate who is not in the tally yet gets a count of 1,
  whatever they are called. The caller must see the change without using the function's result, and
  other counts must stay as they are.
defines: [add_vote]
starter: |
  add_vote <- function(tally, name) {

  }

  votes <- new.env()
  add_vote(votes, "ann")
  votes$ann
hints:
  - '`tally[[name]]` reads or sets the binding whose name is in `name`. No `<<-` is needed.'
  - For a new candidate `tally[[name]]` is `NULL`, and `NULL + 1` is an empty vector. Treat that case as 0.
solution: |
  add_vote <- function(tally, name) {
    so_far <- tally[[name]]
    if (is.null(so_far)) so_far <- 0
    tally[[name]] <- so_far + 1
  }
also:
  - |
    add_vote <- function(tally, name) {
      assign(name, get0(name, tally, inherits = FALSE, ifnotfound = 0L) + 1L, tally)
      invisible(tally)
    }
checks:
  - run: |
      tally <- list2env(list(ann = 4, bo = 2))
      add_vote(tally, "bo")
      add_vote(tally, "bo")
      c(tally$ann, tally$bo)
    value: c(4, 4)
    cause: The named count, and only that one, must go up by 1 in the environment that was passed. Assign to `tally[[name]]`; `tally$name` means a candidate called “name”.
    wrong: { replace: 'tally[[name]] <- so_far', with: 'tally$name <- so_far' }
  - run: |
      tally <- new.env()
      add_vote(tally, "cy")
      as.list(tally)
    value: list(cy = 1)
    cause: A new candidate must get a count of 1. Before their first vote, `tally[[name]]` is `NULL`.
    wrong: { replace: 'if (is.null(so_far)) so_far <- 0', with: '' }
  - run: |
      tally <- new.env()
      add_vote(tally, "max")
      tally$max
    value: '1'
    cause: A candidate may share a name with something in R. `exists()` and `get()` search the tally's parents too, while `[[` does not.
    wrong: { replace: 'so_far <- tally[[name]]', with: 'so_far <- get0(name, tally)' }
  - run: |
      tally <- list2env(list(.spoilt = 2))
      add_vote(tally, ".spoilt")
      tally$.spoilt
    value: '3'
    cause: A name that starts with a dot must be counted like any other. `ls()` leaves such names out, but `[[` sees them.
    wrong: { replace: 'is.null(so_far)', with: '!name %in% ls(tally)' }
explanation: Nothing in the call `add_vote(votes, "ann")` shows that `votes` will change. Give such functions a verb for a name, so that readers expect it.
