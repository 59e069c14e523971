kind: order
title: A default for the caller
task: |
  Arrange the lines to define `set_default(name, value)`. It creates the variable `name` in the
  environment that it was called from, unless that very environment has one already. Called from a
  function, it ignores global variables and leaves them alone. Some lines are not needed.
defines: [set_default]
hints:
  - Get hold of the caller's environment first. Both the test and the assignment need it.
  - Without `inherits = FALSE`, a global variable of the same name would count as the caller's own.
solution: |
  set_default <- function(name, value) {
    caller <- parent.frame()
    if (!exists(name, caller, inherits = FALSE)) {
      assign(name, value, envir = caller)
    }
  }
decoys:
  - caller <- globalenv()
  - if (!exists(name, caller)) {
  - assign(name, value)
also:
  - |
    set_default <- function(name, value, env = parent.frame()) {
      if (!name %in% names(env)) env[[name]] <- value
    }
checks:
  - run: |
      draw <- function() {
        set_default("shade", "grey")
        shade
      }
      draw()
    value: '"grey"'
    globals: unchanged
    cause: The variable must be created in the calling function's frame. `assign()` needs `envir`, and that must be `parent.frame()`.
    wrong: { replace: 'parent.frame()', with: 'globalenv()' }
  - run: |
      draw <- function(shade) {
        set_default("shade", "grey")
        shade
      }
      draw("red")
    value: '"red"'
    cause: A variable that the caller already has must keep its value. Assign only inside the `if`.
    wrong: { replace: '!exists(name, caller, inherits = FALSE)', with: 'TRUE' }
  - global: size <- 99
    run: |
      draw <- function() {
        set_default("size", 12)
        size
      }
      draw()
    value: '12'
    globals: unchanged
    cause: A global variable of the same name must be ignored. Test the caller's environment alone, without its parents.
    wrong: { replace: ', inherits = FALSE', with: '' }
explanation: Inside `set_default()`, plain `exists(name)` and `assign(name, value)` would both start from its own frame. A function that works on someone else's variables has to say whose at every step.
