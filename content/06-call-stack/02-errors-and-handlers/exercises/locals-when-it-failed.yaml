kind: write
title: A post-mortem
task: |
  Write `locals_at_error(f)`. It calls `f()` once, with no arguments. If that succeeds, it returns `NULL`.
  If it fails, in `f` or in something that `f` calls, the error goes no further, and the result is a named
  list of the local variables of `f` at that moment, in any order.

  The starter has a helper, `frame_of(f)`, which finds the frame of `f` while `f` is on the stack.
defines: [locals_at_error]
starter: |
  frame_of <- function(f) {
    for (i in seq_len(sys.nframe())) {
      if (identical(sys.function(i), f)) return(sys.frame(i))
    }
  }

  locals_at_error <- function(f) {

  }
hints:
  - Which kind of handler runs while `f` is still on the stack? Which kind stops an error from going further? You need one of each.
  - In the calling handler, save `as.list(frame_of(f))` in a variable of `locals_at_error()`.
  - Put `withCallingHandlers(f(), ...)` inside `try()` or `tryCatch()`, and return the saved variable afterwards.
solution: |
  frame_of <- function(f) {
    for (i in seq_len(sys.nframe())) {
      if (identical(sys.function(i), f)) return(sys.frame(i))
    }
  }

  locals_at_error <- function(f) {
    locals <- NULL
    save_locals <- function(e) {
      locals <<- as.list(frame_of(f))
    }
    try(withCallingHandlers(f(), error = save_locals), silent = TRUE)
    locals
  }
also:
  - |
    locals_at_error <- function(f) {
      callCC(function(exit) {
        withCallingHandlers(f(), error = function(e) {
          at <- Position(\(call) identical(call[[1]], quote(f)), sys.calls(), right = TRUE)
          exit(as.list(sys.frame(at)))
        })
        NULL
      })
    }
checks:
  - cases:
      - run: |
          locals_at_error(function() {
            total <- -15
            stop("total is negative")
          })
        value: list(total = -15)
      - run: |
          locals_at_error(function() {
            for (row in 1:5) if (row == 3) log("a")
          })
        value: list(row = 3)
      - run: |
          check <- function(amount) stop("too much")
          found <- locals_at_error(function() {
            price <- 8
            count <- 3
            check(price * count)
          })
          found[sort(names(found))]
        value: list(count = 3, price = 8)
    cause: After an error, the result should be a list of the variables of `f`. Only a calling handler can see that frame, and something outside it must still catch the error.
    wrong: { replace: 'withCallingHandlers', with: 'tryCatch' }
  - run: locals_at_error(function() (total <- 5))
    value: 'NULL'
    cause: When `f()` succeeds, the result should be `NULL`, and not the value of `f()`.
    wrong: { replace: 'try(withCallingHandlers(f(), error = save_locals), silent = TRUE)', with: 'try(return(withCallingHandlers(f(), error = save_locals)), silent = TRUE)' }
  - given: charge_card <- function() stop("declined")
    run: locals_at_error(function() charge_card())
    calls: { charge_card: 1 }
    cause: '`f` should be called exactly once, since it may have side effects.'
    wrong: { replace: 'locals <- NULL', with: 'locals <- NULL; try(f(), silent = TRUE)' }
  - run: |
      locals_at_error(function() {
        total <- -15
        stop("total is negative")
      })
      locals_at_error(function() "fine")
    value: 'NULL'
    cause: A success should give `NULL` even after an earlier failure. Keep what the handler saves in the frame of `locals_at_error()`.
    wrong: { replace: 'locals <- NULL', with: 'if (!exists("locals")) locals <<- NULL' }
equivalent:
  - mutant: 'TRUE to FALSE: try(withCallingHandlers(f(), error = save_locals), silent = ...'
    why: The error is still caught, and the task does not ask for silence.
explanation: The two handlers divide the work. The inner one looks while the stack is intact, and the outer one unwinds it. Wrapped round a long overnight job, this tells you which row it had reached.
