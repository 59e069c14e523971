kind: write
title: The arguments a call would see
task: |
  Write `arguments_of(.f, ...)`. It returns a named list, in any order, of the values that the arguments
  of the function `.f` would have at the start of the call `.f(...)`, defaults included. It must not run
  the body of `.f`.

  ```r
  box <- function(width, height = width / 2) stop("slow")
  arguments_of(box, 10) # list(width = 10, height = 5)
  ```

  Assume that `.f` has no dots of its own, and that every argument is supplied or has a default that does
  not depend on the body.
defines: [arguments_of]
starter: |
  arguments_of <- function(.f, ...) {
    as.list(formals(.f))
  }
hints:
  - Only a call can match arguments and evaluate defaults. Can you call a copy of `.f` that does something else?
  - '`body(.f) <- quote(environment())` changes the local copy, so that calling it returns its frame.'
  - Call the copy with `...`, and turn the frame into a list with `as.list()`.
solution: |
  arguments_of <- function(.f, ...) {
    body(.f) <- quote(environment())
    as.list(.f(...))
  }
also:
  - |
    arguments_of <- function(.f, ...) {
      probe <- function() environment()
      formals(probe) <- formals(.f)
      environment(probe) <- environment(.f)
      mget(names(formals(.f)), envir = probe(...))
    }
checks:
  - given: |
      log_it <- function() NULL
    run: |
      job <- function(size = 1) log_it()
      found <- arguments_of(job)
    calls: { log_it: 0 }
    cause: The body of `.f` must not run. Call a copy whose body has been replaced.
    wrong: { replace: 'body(.f) <- quote(environment())', with: '' }
  - cases:
      - run: |
          box <- function(width, height = 1) NULL
          arguments_of(box, 10, 3)[c("width", "height")]
        value: list(width = 10, height = 3)
      - run: |
          box <- function(width, height = 1) NULL
          arguments_of(box, height = 2, 7)[c("width", "height")]
        value: list(width = 7, height = 2)
      - run: arguments_of(function(f) NULL, f = "low")
        value: list(f = "low")
    cause: The result should be a list of the arguments, with those in `...` matched by name or position as in a real call.
    wrong: starter
  - cases:
      - run: |
          box <- function(width, height = width / 2) NULL
          arguments_of(box, 10)[c("width", "height")]
        value: list(width = 10, height = 5)
      - run: |
          make_job <- function(cores) function(n = cores * 2) NULL
          arguments_of(make_job(4))
        value: list(n = 8)
    cause: Defaults should be in the list as values, worked out as a real call of `.f` would work them out.
    wrong: |
      arguments_of <- function(.f, ...) {
        call <- match.call(.f, as.call(list(.f, ...)))
        modifyList(as.list(formals(.f)), as.list(call)[-1])
      }
explanation: The copy keeps the enclosing environment of `.f`, so even a default that reads a closure's variable comes out right. The odd name `.f` makes it unlikely that an argument meant for the dots will be matched to it instead.
