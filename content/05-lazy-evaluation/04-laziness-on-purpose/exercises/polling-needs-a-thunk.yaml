kind: repair
title: Asking again and again
task: |
  `poll(check, times)` calls the thunk `check` until it returns `TRUE`, at most `times` times. It returns
  `TRUE` if that happened, and otherwise `FALSE`. It is correct.

  `wait_for(job)` should call `job$done()` up to five times, stopping at the first `TRUE`, and return
  whether the job finished. It uses `poll()`, yet asks only once, and gives up on any job that was not
  done already. Mend `wait_for()`.
defines: [wait_for]
setup: |
  poll <- function(check, times) {
    for (i in seq_len(times)) {
      if (check()) return(TRUE)
    }
    FALSE
  }
  lazy <- function(expr) function() expr

  # A job that is done when asked for the nth time
  new_job <- function(n) {
    force(n)
    asked <- 0
    list(
      done = function() (asked <<- asked + 1) >= n,
      asked = function() asked
    )
  }
starter: |
  wait_for <- function(job) {
    poll(lazy(job$done()), times = 5)
  }
hints:
  - '`poll()` does call its thunk five times. How many times does the promise inside `lazy()` run?'
  - Pass a plain thunk, which runs its body at every call.
solution: |
  wait_for <- function(job) {
    poll(function() job$done(), times = 5)
  }
also:
  - |
    wait_for <- function(job) poll(job$done, 5)
checks:
  - cases:
      - run: wait_for(new_job(3))
        value: 'TRUE'
      - run: wait_for(new_job(5))
        value: 'TRUE'
    cause: A job that is done by the fifth time of asking should give `TRUE`. Each attempt needs a fresh call of `job$done()`, and a promise runs only once.
    wrong: starter
  - run: wait_for(new_job(6))
    value: 'FALSE'
    cause: After five attempts without success, the result should be `FALSE`.
    wrong: { replace: 'times = 5', with: 'times = 50' }
  - cases:
      - run: |
          job <- new_job(2)
          wait_for(job)
          job$asked()
        value: '2'
      - run: |
          job <- new_job(9)
          wait_for(job)
          job$asked()
        value: '5'
    cause: The job should be asked until it first says `TRUE`, at most five times, and then left alone.
    wrong: |
      wait_for <- function(job) any(replicate(5, job$done()))
explanation: '`job$done` is already a function of no arguments, so `poll(job$done, 5)` works too. Whenever work may need repeating, pass a function and not an expression.'
