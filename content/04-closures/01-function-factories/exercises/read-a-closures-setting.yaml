kind: write
title: What was it made with?
task: |
  Write `setting(f, name)`. `f` is a function that came from some factory, and `name` is a string.
  Return the value of the variable of that name in the frame of the call that made `f`, or `NULL` if
  that frame has no such variable, even if there is a global one. Do not call `f`.

  For example, `setting(make_converter(12), "rate")` is 12.
defines: [setting]
setup: |
  make_converter <- function(rate) {
    function(amount) amount * rate
  }
starter: |
  setting <- function(f, name) {

  }
hints:
  - One function takes a closure and returns the frame that it was made in.
  - '`$name` looks for a variable that is literally called `name`. As with a list, `[[` takes a string, and on an environment it does not search the parents.'
solution: |
  setting <- function(f, name) {
    environment(f)[[name]]
  }
also:
  - |
    setting <- function(f, name) get0(name, environment(f), inherits = FALSE)
checks:
  - cases:
      - run: setting(make_converter(12), "rate")
        value: '12'
      - run: setting(ecdf(c(9, 2, 4)), "x")
        value: c(2, 4, 9)
    cause: The variable is in the enclosing environment of `f`, and its name is the string held in `name`.
    wrong: { replace: '[[name]]', with: '$name' }
  - global: fee <- 5
    run: setting(make_converter(12), "fee")
    value: 'NULL'
    cause: A name that is not in the factory's frame must give `NULL`. Look in that one environment and not in its parents.
    wrong: { replace: 'environment(f)[[name]]', with: 'get(name, environment(f))' }
  - given: |
      make_alarm <- function(hour) function(...) stop("f was called")
    run: setting(make_alarm(7), "hour")
    value: '7'
    cause: '`f` must not be called. `environment()` takes the function itself.'
    wrong: { replace: 'environment(f)[[name]]', with: 'f(1); environment(f)[[name]]' }
explanation: This is a tool for debugging. A factory's variable names are its own business, and a package may change them in any release.
