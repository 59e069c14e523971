kind: repair
title: It worked yesterday
task: |
  `balances(start, changes)` should return the balance after each change, as a numeric vector as long
  as `changes`. An account cannot go below 0: a withdrawal that is too large just empties it. So
  `balances(10, c(5, -40, 3))` is `c(15, 0, 3)`, and no changes give `numeric(0)`.

  It fails in a fresh session. Mend it, so that no global variable can affect its result.
defines: [balances]
starter: |
  balances <- function(start, changes) {
    for (i in seq_along(changes)) {
      start <- max(0, start + changes[i])
      running[i] <- start
    }
    running
  }
hints:
  - '`running[i] <- start` has to fetch `running` first. No line creates it, so R looks outside the function.'
  - Before the loop, create `running` as a numeric vector with one place for each change.
solution: |
  balances <- function(start, changes) {
    running <- numeric(length(changes))
    for (i in seq_along(changes)) {
      start <- max(0, start + changes[i])
      running[i] <- start
    }
    running
  }
also:
  - |
    balances <- function(start, changes) {
      vapply(changes, \(x) start <<- max(0, start + x), numeric(1))
    }
checks:
  - cases:
      - run: balances(10, c(5, -40, 3))
        value: c(15, 0, 3)
      - global: running <- c(9, 9, 9, 9)
        run: balances(2.5, c(-1, 4))
        value: c(1.5, 5.5)
    cause: There must be one balance for each change, each worked out from the one before, and none below 0. Create the vector inside the function, before the loop fills it.
    wrong: starter
  - run: balances(10, numeric(0))
    value: numeric(0)
    cause: No changes must give `numeric(0)`. Start from a numeric vector as long as `changes`, and count with `seq_along()`.
    wrong: { replace: 'numeric(length(changes))', with: 'NULL' }
explanation: Yesterday there was a vector called `running` in the workspace, and the function began each call with a copy of it. One line makes the function self-contained.
