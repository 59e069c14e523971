kind: order
title: Borrow an option
task: |
  Arrange the lines to define `with_digits(digits, expr)`. It returns the value of `expr`, evaluated while
  the option `digits` has the given value. Afterwards the option is as it was, even if `expr` fails. Not
  every line belongs.
defines: [with_digits]
solution: |
  with_digits <- function(digits, expr) {
    old <- getOption("digits")
    on.exit(options(digits = old), add = TRUE)
    options(digits = digits)
    expr
  }
decoys:
  - options(digits = old)
  - on.exit(options(digits = digits), add = TRUE)
hints:
  - Read the old value before you change it. `expr` is a promise, so it runs at the line that first uses it.
  - A plain line that restores the option is skipped when `expr` fails. The restoring must be registered before `expr` runs.
also:
  - |
    with_digits <- function(digits, expr) {
      old <- options(digits = digits)
      tryCatch(expr, finally = options(old))
    }
checks:
  - cases:
      - run: with_digits(3, format(pi))
        value: '"3.14"'
      - run: with_digits(5, getOption("digits"))
        value: '5'
    cause: The result should be the value of `expr`, which must be forced after the option is set and before it is restored.
    wrong: { replace: 'options(digits = digits)', with: '' }
  - run: |
      options(digits = 9)
      with_digits(3, format(pi))
      getOption("digits")
    value: '9'
    cause: The option should be back to its earlier value. Save that value before changing it.
    wrong: { replace: 'on.exit(options(digits = old), add = TRUE)', with: '' }
  - run: |
      try(with_digits(3, stop("no data")), silent = TRUE)
      getOption("digits")
    value: '7'
    cause: The option should be restored after an error too. Register the restoring before `expr` runs.
    wrong: |
      with_digits <- function(digits, expr) {
        old <- getOption("digits")
        options(digits = digits)
        expr
        on.exit(options(digits = old), add = TRUE)
        expr
      }
equivalent:
  - mutant: 'TRUE to FALSE: on.exit(options(digits = old), add = TRUE)'
    why: There is no earlier exit code to replace.
explanation: Laziness and `on.exit()` together let a function wrap any code in a temporary state. The withr package is a collection of functions with this shape.
