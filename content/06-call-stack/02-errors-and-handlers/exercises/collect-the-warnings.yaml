kind: order
title: Keep the value and the warnings
task: |
  Arrange the lines to define `quietly(expr)`. It evaluates `expr` to the end without letting any warning
  through, and returns a list of its `value` and the text of all its `warnings`. Not every line belongs.
defines: [quietly]
solution: |
  quietly <- function(expr) {
    seen <- character(0)
    note <- function(w) {
      seen <<- c(seen, conditionMessage(w))
      invokeRestart("muffleWarning")
    }
    value <- withCallingHandlers(expr, warning = note)
    list(value = value, warnings = seen)
  }
decoys:
  - seen <- c(seen, conditionMessage(w))
  - value <- tryCatch(expr, warning = note)
hints:
  - The code must continue after each warning, and only one kind of handler allows that.
  - The handler has its own frame, but must change the `seen` of `quietly()`. `invokeRestart()` jumps away, so it comes last in the handler.
also:
  - |
    quietly <- function(expr) {
      log <- new.env()
      value <- withCallingHandlers(expr, warning = \(w) {
        log$text <- c(log$text, w$message)
        tryInvokeRestart("muffleWarning")
      })
      list(value = value, warnings = as.character(log$text))
    }
checks:
  - run: quietly(sum(as.numeric(c("4", "n/a", "6")), na.rm = TRUE))$value
    value: '10'
    warning: false
    cause: The expression should run to its end, with its warning muffled. That needs a calling handler that invokes the restart.
    wrong: { replace: 'withCallingHandlers', with: 'tryCatch' }
  - cases:
      - run: |
          quietly({
            warning("late")
            warning("damaged")
            "delivered"
          })
        value: list(value = "delivered", warnings = c("late", "damaged"))
      - run: quietly(1 + 1)
        value: list(value = 2, warnings = character(0))
    cause: The result should list every warning. The handler must record each one outside its own frame, before it muffles it.
    wrong: { replace: '<<-', with: '<-' }
  - run: |
      quietly(warning("late"))
      quietly(1 + 1)$warnings
    value: character(0)
    cause: A warning from an earlier call is still listed. Each call needs its own `seen`, made inside `quietly()`.
    wrong: { replace: 'seen <- character(0)', with: 'if (!exists("seen")) seen <<- character(0)' }
explanation: This is the case for `<<-` in a handler. A calling handler may run many times and its value is ignored, so changing something outside is its only way to report.
