kind: write
title: Who is asking?
task: |
  Write `caller_name()`, for use in log messages. It returns, as one string, the name of the function in
  whose body the call `caller_name()` is written. That must hold even when the call is an argument of
  another function.

  ```r
  import <- function(path) paste("in", caller_name())
  import("sales.csv") # "in import"
  ```

  Assume that the function was called by a plain name.
defines: [caller_name]
starter: |
  caller_name <- function() {

  }
hints:
  - A call can be subset like a list. Its first element, `call[[1]]`, is the function's name, which `as.character()` turns into a string.
  - In the example, the call one back on the stack is `paste()`. Which function gives the position of the real caller?
  - Give `sys.parent()` to `sys.call()` as the position.
solution: |
  caller_name <- function() {
    call <- sys.call(sys.parent())
    as.character(call[[1]])
  }
also:
  - |
    caller_name <- function() {
      frame <- parent.frame()
      at <- Position(\(each) identical(each, frame), sys.frames())
      deparse(sys.calls()[[at]][[1]])
    }
checks:
  - cases:
      - run: |
          import <- function(path) caller_name()
          import("sales.csv")
        value: '"import"'
      - run: |
          tidy_up <- function() caller_name()
          nightly <- function() tidy_up()
          nightly()
        value: '"tidy_up"'
    cause: The result should be one string, the name of the function that called `caller_name()`, without its arguments.
    wrong: { replace: 'call[[1]]', with: 'call' }
  - cases:
      - run: |
          import <- function(path) paste("in", caller_name())
          import("sales.csv")
        value: '"in import"'
      - run: |
          shout <- function(text) toupper(text)
          export <- function() shout(caller_name())
          export()
        value: '"EXPORT"'
    cause: Used as an argument, `caller_name()` runs on top of whichever function forces it. The call one back on the stack is then not its caller.
    wrong: { replace: 'sys.parent()', with: '-1' }
equivalent:
  - mutant: '[[ to [: call[[1]]'
    why: A call with no arguments turns into the same string as its name.
explanation: A logging helper is nearly always used as an argument of `paste()` or `message()`, so a version that uses `sys.call(-1)` passes a quick test and fails in real use.
