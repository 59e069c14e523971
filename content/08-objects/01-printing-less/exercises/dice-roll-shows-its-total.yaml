kind: write
title: Show the total, keep the dice
task: |
  Write `throw(dice)`, which takes a vector of scores. It prints nothing, and returns an object of class
  `"throw"` in which `$dice` is the scores and `$total` is their sum.

  Write its method `print.throw()` too. It writes a single line such as `Total: 9`, and returns the object
  invisibly. It must put up with extra arguments, as in `print(x, digits = 3)`.
defines: [throw, print.throw]
starter: |
  throw <- function(dice) {

  }
hints:
  - Build a list with the two elements, and give it a class with `structure()`.
  - The method is `function(x, ...)`. Write the line with `cat()`, and end with `invisible(x)`.
solution: |
  throw <- function(dice) {
    structure(list(dice = dice, total = sum(dice)), class = "throw")
  }

  print.throw <- function(x, ...) {
    cat("Total: ", x$total, "\n", sep = "")
    invisible(x)
  }
also:
  - |
    throw <- function(dice) {
      out <- list(total = sum(dice), dice = dice)
      class(out) <- c("throw", "list")
      out
    }
    print.throw <- function(x, ...) {
      cat("Total:", sum(x$dice), "\n")
      return(invisible(x))
    }
    throw(1:3)
  - |
    throw <- function(dice) {
      invisible(structure(list(dice = dice, total = sum(dice)), class = "throw"))
    }
    print.throw <- function(x, ...) {
      writeLines(paste("Total:", x$total))
      invisible(x)
    }
checks:
  - run: |
      x <- throw(c(6, 1, 4))
      list(x$dice, x$total, inherits(x, "throw"))
    value: list(c(6, 1, 4), 11, TRUE)
    output: false
    cause: '`throw()` must print nothing, and return an object of class `"throw"` that holds `dice` and `total`.'
    wrong: { replace: ', class = "throw"', with: '' }
  - cases:
      - run: trimws(capture.output(x <- print(throw(c(5, 2)))))
        value: '"Total: 7"'
      - run: trimws(capture.output(x <- print(throw(c(6, 6, 3)))))
        value: '"Total: 15"'
    cause: Printing a throw must write just the one line. Use `cat()` in `print.throw()`, since `print()` adds an index and quotes.
    wrong: { replace: 'cat("Total: ", x$total, "\n", sep = "")', with: 'print(paste("Total:", x$total))' }
  - run: length(capture.output(for (n in 3:4) print(throw(n))))
    value: '2'
    cause: The line must end with a newline, or the next output joins on to it.
    wrong: { replace: '"\n", sep', with: 'sep' }
  - run: print(throw(c(2, 3)))$dice
    value: c(2, 3)
    cause: The method must return the object. `cat()` returns `NULL`.
    wrong: { replace: 'invisible(x)', with: 'invisible()' }
  - run: print(throw(4))
    visible: false
    cause: The method must return the object invisibly, or `print(x)` shows it twice.
    wrong: { replace: 'invisible(x)', with: 'x' }
  - run: trimws(capture.output(print(throw(c(1, 4)), digits = 3)))
    value: '"Total: 5"'
    cause: The method must accept extra arguments and write the same line. Give it `...`, as the generic has, and do not pass them to `cat()`.
    wrong: { replace: 'function(x, ...)', with: 'function(x)' }
explanation: The function that computes never prints, and the function that prints never changes anything. Most of R's modelling functions are divided in this way.
