kind: repair
title: A function that has lost itself
task: |
  `depth(x)` gives the depth of nesting of a list: 0 for anything that is not a list, and otherwise one
  more than its deepest element, or 1 if it is empty. Since it was made strict, it cannot find itself.

  Mend it, so that it works and the global environment is still not among its parents. It must not
  depend on any global variable, so it should go on working if you rename it.
defines: [depth]
starter: |
  depth <- function(x) {
    if (!is.list(x)) return(0)
    1 + max(0, vapply(x, depth, 0))
  }
  environment(depth) <- baseenv()
hints:
  - The name `depth` has to be bound somewhere on the function's chain of parents.
  - Make an environment whose parent is `baseenv()`, and define the function in it. `local()` takes an environment as its second argument.
solution: |
  depth <- local(envir = new.env(parent = baseenv()), {
    depth <- function(x) {
      if (!is.list(x)) return(0)
      1 + max(0, vapply(x, depth, 0))
    }
  })
also:
  - |
    depth <- function(x) {
      self <- sys.function()
      if (is.list(x)) 1 + max(0, vapply(x, self, 0)) else 0
    }
    environment(depth) <- baseenv()
checks:
  - cases:
      - run: depth(list(1, list(2, list(3)), list(4)))
        value: '3'
      - run: c(depth("a"), depth(list()), depth(list(1, 2)))
        value: c(0, 1, 1)
    cause: The function must give the depth of nesting, so it needs a way to reach itself that is not a global variable.
    wrong: starter
  - global: leftover <- 1
    run: exists("leftover", envir = environment(depth))
    value: 'FALSE'
    cause: The function can see global variables again. Its parents must skip the global environment.
    wrong: { replace: 'baseenv()', with: 'globalenv()' }
  - global: |
      nesting <- depth
      rm(depth)
    run: nesting(list(list(list(1))))
    value: '3'
    cause: The function still goes through the global `depth`. If you stored a copy of it before changing its environment, that copy is not strict.
    wrong: |
      depth <- function(x) {
        if (!is.list(x)) return(0)
        1 + max(0, vapply(x, depth, 0))
      }
      environment(depth) <- list2env(list(depth = depth), parent = baseenv())
equivalent:
  - mutant: '0 to 1: vapply(x, depth, 0)'
    why: That argument only shows the type of each result.
explanation: Recursion is nothing special to R. The function looks up a name, and normally happens to find itself. A private binding also lets it survive being renamed, or sent to another R.
