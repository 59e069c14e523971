kind: repair
title: Looking in the wrong frame
task: |
  `are_local(names)` should give a logical vector that says, for each name, whether the function that
  called `are_local()` has a variable of that name in its own frame. Globals do not count. At present it
  denies that `rate` exists here, and claims that `i` does. Mend it.

  ```r
  quote_price <- function() {
    rate <- 0.2
    are_local(c("rate", "i"))
  }
  quote_price() # should be TRUE FALSE
  ```
defines: [are_local]
starter: |
  are_local <- function(names) {
    sapply(names, function(name) {
      exists(name, envir = parent.frame(), inherits = FALSE)
    })
  }
hints:
  - '`parent.frame()` is written inside the anonymous function. Who calls that function?'
  - Call `parent.frame()` in the body of `are_local()` itself, and keep the result in a variable for the inner function to use.
solution: |
  are_local <- function(names) {
    caller <- parent.frame()
    sapply(names, function(name) {
      exists(name, envir = caller, inherits = FALSE)
    })
  }
also:
  - |
    are_local <- function(names, envir = parent.frame()) {
      names %in% ls(envir, all.names = TRUE)
    }
checks:
  - cases:
      - run: |
          quote_price <- function() {
            rate <- 0.2
            are_local(c("rate", "i"))
          }
          unname(quote_price())
        value: c(TRUE, FALSE)
      - run: |
          inner <- function(size) are_local(c("colour", "size", "name"))
          outer <- function(colour) inner(2)
          unname(outer("red"))
        value: c(FALSE, TRUE, FALSE)
    cause: The answer should describe the frame that called `are_local()`. Inside a function run by `sapply()`, `parent.frame()` is the frame of `lapply()`.
    wrong: starter
  - global: postage <- 4
    run: |
      quote_price <- function(rate) are_local(c("postage", "rate"))
      unname(quote_price(0.2))
    value: c(FALSE, TRUE)
    cause: Only the caller's own variables count, and `postage` is a global. The search must not go on to the parents.
    wrong: { replace: 'inherits = FALSE', with: 'inherits = TRUE' }
  - run: |
      quote_price <- function(rate) unname(are_local(c("rate", "obj")))
      quote_price(0.2)
    value: c(TRUE, FALSE)
    cause: Here the call is an argument of `unname()`, so the frame one back on the stack is not the caller. `parent.frame()` finds the caller wherever it is.
    wrong: { replace: 'parent.frame()', with: 'sys.frame(-1)' }
  - run: |
      quote_price <- function(.rate) are_local(".rate")
      unname(quote_price(0.2))
    value: 'TRUE'
    cause: A variable whose name starts with a dot counts too. `ls()` leaves such names out unless you give it `all.names = TRUE`.
    wrong: |
      are_local <- function(names) names %in% ls(parent.frame())
explanation: The mysterious `i` was the counter in the frame of `lapply()`. Once the caller is in a variable, it stays the same however many frames pile up above it.
