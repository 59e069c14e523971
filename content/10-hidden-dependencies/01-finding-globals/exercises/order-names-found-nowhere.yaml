kind: order
title: Names that lead nowhere
task: |
  Arrange the lines to define `unbound(f)`. Of the functions and variables that `f` takes from outside,
  it returns the names of those that `f` would not find if it were called now. Some lines are not needed.
defines: [unbound]
hints:
  - First list the names, then test each one, then keep those that failed.
  - A function's search for an outside name starts in its enclosing environment, which may not be the global one.
solution: |
  unbound <- function(f) {
    used <- codetools::findGlobals(f)
    found <- vapply(used, exists, NA, envir = environment(f))
    used[!found]
  }
decoys:
  - found <- vapply(used, exists, NA, envir = globalenv())
  - found <- used %in% ls(environment(f))
  - used[found]
also:
  - |
    unbound <- function(f) {
      Filter(\(name) !exists(name, environment(f)), codetools::findGlobals(f))
    }
checks:
  - run: sort(unbound(function(r) to_penny(pi * r^2 * cost)))
    value: c("cost", "to_penny")
    cause: Only the names that cannot be found belong in the result. R's own functions and `pi` are found through the parents.
    wrong: { replace: '!found', with: 'found' }
  - run: |
      make_fee <- function(fee) function(days) days * fee + fine
      unbound(make_fee(2))
    value: '"fine"'
    cause: A closure can find the variables of its factory. Start each search in the function's enclosing environment.
    wrong: { replace: 'environment(f)', with: 'globalenv()' }
explanation: This is the heart of `checkUsage()`. The list of names comes from the code alone, but whether each one exists depends on the session in which you ask.
