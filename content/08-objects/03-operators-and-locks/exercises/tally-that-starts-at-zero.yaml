kind: repair
title: A tally that starts at zero
task: |
  On a tally, `$` should give the value stored under that name, or 0 if there is none, so that
  `votes$ann <- votes$ann + 1` works the first time. Reading a name must not create it. The method below
  calls itself until R stops it. Mend it.
setup: |
  new_tally <- function() structure(new.env(), class = "tally")
defines: ['$.tally']
starter: |
  `$.tally` <- function(x, name) {
    if (is.null(x$name)) 0 else x$name
  }
hints:
  - '`x$name` dispatches to this same method. It also asks for something called "name", and not for the string in that variable.'
  - Read the environment in a way that has no method here, such as `[[` or `get0()`. If you use one of the `get()` family, stop it searching the parents.
solution: |
  `$.tally` <- function(x, name) {
    get0(name, envir = x, inherits = FALSE, ifnotfound = 0)
  }
also:
  - |
    `$.tally` <- function(x, name) if (is.null(x[[name]])) 0 else x[[name]]
checks:
  - run: |
      votes <- new_tally()
      votes$ann <- votes$ann + 1
      votes$ann <- votes$ann + 1
      c(votes$ann, votes$bo)
    value: c(2, 0)
    cause: '`$` must give the stored value, or 0 for a new name. Look up the string in `name`, without using `$` on the tally.'
    wrong: { replace: 'get0(name,', with: 'get0("name",' }
  - run: c(new_tally()$pi, new_tally()$mean)
    value: c(0, 0)
    cause: Only the tally's own names count. `get()`, `get0()` and `exists()` search the parents unless you say `inherits = FALSE`.
    wrong: { replace: 'inherits = FALSE,', with: '' }
  - run: |
      votes <- new_tally()
      votes$cy
      ls(votes)
    value: character(0)
    cause: Reading a name must not create it. Return the 0 without storing it.
    wrong: |
      `$.tally` <- function(x, name) {
        if (is.null(x[[name]])) x[[name]] <- 0
        x[[name]]
      }
explanation: The default is convenient, and it has a price. A misspelt candidate now has no votes, where a strict `$` would have told you of the mistake.
