kind: repair
title: Cap a column
task: |
  `cap(x, limit)` should lower every value of `x` that is above `limit` to `limit`, in the caller's
  own data. It works for `cap(scores, 100)`, but `cap(marks$maths, 100)` leaves the data frame as it
  was.

  Mend it so that `x` can be a variable or a part of one. It must create no other variable in the
  caller, and must work when it is called inside a function.
defines: [cap]
starter: |
  cap <- function(x, limit) {
    name <- deparse(substitute(x))
    assign(name, pmin(x, limit), envir = parent.frame())
  }
hints:
  - Run `ls()` after the failing call. What did `assign()` make?
  - Build the whole assignment as a call with `substitute()`, and evaluate it in the caller.
solution: |
  cap <- function(x, limit) {
    eval.parent(substitute(x <- pmin(x, limit)))
  }
also:
  - |
    cap <- function(x, limit) {
      target <- substitute(x)
      x[x > limit] <- limit
      eval(call("<-", target, x), parent.frame())
    }
checks:
  - run: |
      scores <- c(90, 120)
      cap(scores, 100)
      scores
    value: c(90, 100)
    cause: Each value of a plain variable must still be capped, in the frame that `cap()` was called from.
    wrong: { replace: 'eval.parent(', with: 'eval(' }
  - cases:
      - run: |
          marks <- data.frame(maths = c(70, 104), art = c(101, 5))
          cap(marks$maths, 100)
          unlist(marks, use.names = FALSE)
        value: c(70, 100, 101, 5)
      - run: |
          tidy <- function(speeds, top) {
            cap(speeds[2:3], top)
            speeds
          }
          tidy(c(50, 45, 20), 30)
        value: c(50, 30, 20)
    cause: A part of a variable must be capped too. `assign()` takes its string as one name, so evaluate a call of `<-` instead.
    wrong: starter
  - run: |
      tidy <- function(marks) {
        cap(marks$maths, 100)
        ls(all.names = TRUE)
      }
      tidy(list(maths = 104))
    value: '"marks"'
    globals: unchanged
    cause: '`cap()` must create no other variable. Every assignment in the code that you evaluate happens in the caller.'
    wrong: { replace: 'x <- pmin(x, limit)', with: 'x <- capped <- pmin(x, limit)' }
explanation: '`substitute()` replaced `limit` as well as `x`, so the caller ran `marks$maths <- pmin(marks$maths, 100)`. R''s own assignment did the hard part.'
