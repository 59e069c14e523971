kind: write
title: Which file was it?
task: |
  Write `with_context(label, expr)`. It evaluates `expr` once and returns its value. If `expr` gives an
  error, `with_context()` stops with an error of the same class, whose message is the label, a colon, a
  space and the original message.

  So `with_context("may.csv", stop("no rows"))` fails with the message `may.csv: no rows`.
defines: [with_context]
starter: |
  with_context <- function(label, expr) {

  }
hints:
  - '`expr` is a promise. Force it inside `withCallingHandlers()` or `tryCatch()`, and not before.'
  - '`stop("text")` makes a new error of the plainest class. Change `e$message` and call `stop(e)`.'
solution: |
  with_context <- function(label, expr) {
    withCallingHandlers(expr, error = function(e) {
      e$message <- paste0(label, ": ", conditionMessage(e))
      stop(e)
    })
  }
also:
  - |
    with_context <- function(label, expr) {
      tryCatch(expr, error = \(e) {
        text <- sprintf("%s: %s", label, e$message)
        stop(structure(list(message = text, call = NULL), class = class(e)))
      })
    }
  - |
    with_context <- function(label, expr) {
      tryCatch(expr, error = \(e) {
        stop(errorCondition(paste0(label, ": ", conditionMessage(e)), class = class(e)))
      })
    }
checks:
  - given: count_rows <- function() 12
    run: with_context("may.csv", count_rows())
    value: '12'
    calls: { count_rows: 1 }
    cause: When there is no error, `expr` should run once and its value should come back.
    wrong: starter
  - run: with_context("may.csv", sum(as.numeric(c("4", "n/a")), na.rm = TRUE))
    value: '4'
    cause: A warning is not an error, so `expr` should still run to its end and give its value. Handle only `error`.
    wrong: { replace: 'error = function', with: 'condition = function' }
  - run: with_context("may.csv", stop("no rows"))
    error: true
    cause: When `expr` fails, `with_context()` should fail too. Signal the amended error again, instead of returning it.
    wrong: |
      with_context <- function(label, expr) {
        tryCatch(expr, error = \(e) paste0(label, ": ", conditionMessage(e)))
      }
  - cases:
      - run: |
          tryCatch(
            with_context("may.csv", stop("no rows")),
            error = conditionMessage
          )
        value: '"may.csv: no rows"'
      - run: |
          tryCatch(
            with_context("2024", with_context("june", stop("bad date"))),
            error = conditionMessage
          )
        value: '"2024: june: bad date"'
    cause: The error should be passed on with the label, a colon and a space in front of its message.
    wrong: { replace: 'stop(e)', with: 'e' }
  - run: |
      timeout <- errorCondition("too slow", class = "timeout")
      caught <- tryCatch(with_context("fetch", stop(timeout)), error = identity)
      unique(class(caught))
    value: c("timeout", "error", "condition")
    cause: The error has lost its class. Signal the amended condition, not a new string.
    wrong: { replace: 'stop(e)', with: 'stop(e$message)' }
  - run: with_context("may.csv", quote(2 + 3))
    value: quote(2 + 3)
    cause: The value of `expr` should come back as it is, even when that value is code. Using `expr` evaluates it, so `eval(expr)` evaluates the result a second time.
    wrong: { replace: '(expr, error', with: '(eval(expr), error' }
explanation: Contexts nest, each adding its label on the way out. Because the class survives, code further out that retries after a `timeout` still recognises one.
