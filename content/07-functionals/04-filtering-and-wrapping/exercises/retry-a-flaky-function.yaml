kind: write
title: Try, try again
task: |
  Write `with_retries(f, times)`. It returns a function that passes its arguments to `f` and returns the
  value. If `f` stops with an error, it calls `f` again, up to `times` calls in all. If the last of these
  fails too, its error reaches the caller. `times` is at least 1.

  Every use of the wrapper gets the full number of attempts. Wrapping a function under its own name,
  as in `fetch <- with_retries(fetch, 3)`, must work.
defines: [with_retries]
starter: |
  with_retries <- function(f, times) {

  }
hints:
  - Start with a wrapper that forces `f` and just passes `...` on. Then add a loop.
  - Inside `tryCatch()`, `return(f(...))` leaves the wrapper when the call succeeds.
  - Catch the errors of the first `times - 1` attempts only. Make the last attempt an ordinary call.
solution: |
  with_retries <- function(f, times) {
    force(f)
    spare <- times - 1
    function(...) {
      for (attempt in seq_len(spare)) {
        tryCatch(return(f(...)), error = function(e) NULL)
      }
      f(...)
    }
  }
also:
  - |
    with_retries <- function(f, times) {
      force(f)
      if (times == 1) return(f)
      rest <- with_retries(f, times - 1)
      \(...) tryCatch(f(...), error = \(e) rest(...))
    }
checks:
  - cases:
      - run: with_retries(log, 3)(base = 2, 8)
        value: '3'
      - run: with_retries(toupper, 1)("ok")
        value: '"OK"'
    cause: The wrapper must pass all its arguments on to `f`, and return the value.
    wrong: { replace: 'return(f(...))', with: 'return(f(..1))' }
  - given: save <- function() NULL
    run: with_retries(save, 3)()
    calls: { save: 1 }
    cause: A call that succeeds must not be repeated, even when its value is `NULL`.
    wrong: { replace: 'return(f(...))', with: 'f(...)' }
  - given: |
      slow <- function() {
        warning("slow connection")
        "done"
      }
    run: with_retries(slow, 3)()
    value: '"done"'
    calls: { slow: 1 }
    cause: A call that only warns has succeeded, so its value must be returned. Catch errors and nothing else.
    wrong: { replace: 'error = function(e) NULL', with: 'error = function(e) NULL, warning = function(w) NULL' }
  - given: |
      calls <- 0
      every_third <- function() {
        calls <<- calls + 1
        if (calls %% 3 != 0) stop("busy")
        calls
      }
    run: |
      fetch <- with_retries(every_third, 3)
      c(fetch(), fetch())
    value: c(3, 6)
    cause: Each use of the wrapper must try up to `times` times. Keep the count of attempts inside the wrapper.
    wrong: { replace: 'times - 1', with: 'max(0, times - 2)' }
  - given: offline <- function() stop("no connection")
    run: with_retries(offline, 4)()
    error: no connection
    calls: { offline: 4 }
    cause: After exactly `times` failed calls, the last error must reach the caller.
    wrong: { replace: 'times - 1', with: 'times' }
  - given: offline <- function() stop("no connection")
    run: with_retries(offline, 1)()
    error: no connection
    calls: { offline: 1 }
    cause: When `times` is 1 there must be just one attempt. `1:0` has two elements, where `seq_len(0)` has none.
    wrong: { replace: 'seq_len(spare)', with: '1:spare' }
  - run: |
      half <- function(x) x / 2
      half <- with_retries(half, 1)
      half(10)
    value: '5'
    cause: Wrapping a function under its own name must work. Force `f` before returning the wrapper, or the wrapper will call itself.
    wrong: { replace: 'force(f)', with: '' }
explanation: Leaving the last attempt unprotected is simpler than catching its error and raising it again, and the traceback still leads to the place that failed.
