kind: repair
title: Half forced
task: |
  `make_formatter(symbol, f, ...)` returns a function that calls `f` on its argument, with the extra
  arguments in `...`, and pastes `symbol` in front. So `make_formatter("$", round, 1)(2.345)` is `"$2.3"`.

  Formatters made in a loop go wrong. Mend the factory so that each keeps all the values that it was made
  with.
defines: [make_formatter]
starter: |
  make_formatter <- function(symbol, f, ...) {
    stopifnot(is.character(symbol))
    function(x) paste0(symbol, f(x, ...))
  }
hints:
  - List the arguments that the inner function uses. Which of them has the factory already needed?
  - '`stopifnot()` has forced `symbol`. That leaves `f` and the dots.'
  - '`force()` takes one argument, but `list(...)` forces any number.'
solution: |
  make_formatter <- function(symbol, f, ...) {
    stopifnot(is.character(symbol))
    force(f)
    list(...)
    function(x) paste0(symbol, f(x, ...))
  }
also:
  - |
    make_formatter <- function(symbol, f, ...) {
      kept <- list(symbol = symbol, f = f, extra = list(...))
      function(x) {
        paste0(kept$symbol, do.call(kept$f, c(list(x), kept$extra)))
      }
    }
checks:
  - cases:
      - run: make_formatter("$", round, 1)(2.345)
        value: '"$2.3"'
      - run: make_formatter("#", floor)(7.9)
        value: '"#7"'
      - run: make_formatter("$", format, nsmall = 2, big.mark = ",")(1500)
        value: '"$1,500.00"'
    cause: A formatter should paste `symbol` before `f(x, ...)`, with any number of extra arguments, including none. `force(...)` works only when there is exactly one.
    wrong: { replace: 'list(...)', with: 'force(...)' }
  - run: make_formatter("$", round, 1)(c(2.345, 7.89))
    value: c("$2.3", "$7.9")
    cause: A vector should reach `f` whole, as its first argument. With `do.call()`, put `list(x)` before the extra arguments, since `c()` would split `x` up.
    wrong: { replace: 'f(x, ...)', with: 'do.call(f, c(x, list(...)))' }
  - run: |
      made <- list()
      for (mark in c("$", "#")) {
        made[[mark]] <- make_formatter(mark, round)
      }
      made[[1]](3)
    value: '"$3"'
    cause: The formatter has not kept its own `symbol`. Something in the factory must use that argument.
    wrong: { replace: 'stopifnot(is.character(symbol))', with: '' }
  - run: |
      rule <- floor
      down <- make_formatter("$", rule)
      rule <- ceiling
      down(2.5)
    value: '"$2"'
    cause: The formatter has not kept its own `f`. A function passed as an argument is a promise too.
    wrong: starter
  - cases:
      - run: |
          made <- list()
          for (places in 1:3) {
            made[[places]] <- make_formatter("$", round, places)
          }
          made[[1]](pi)
        value: '"$3.1"'
      - run: |
          mark <- ","
          money <- make_formatter("$", format, nsmall = 2, big.mark = mark)
          mark <- " "
          money(1500)
        value: '"$1,500.00"'
    cause: The formatter has not kept its extra arguments. Each element of `...` is a separate promise, and all of them need forcing.
    wrong: { replace: 'list(...)', with: '' }
explanation: '`symbol` was safe only as a side effect of the check on it. If there is a chance that such a check will be removed one day, an explicit `force()` is worth its line.'
