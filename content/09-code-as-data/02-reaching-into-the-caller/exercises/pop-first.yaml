kind: write
title: Pop the first item
task: |
  Write `pop(x)`. It is called with a variable that holds a vector. It returns the first element, and
  removes that element from the variable in the caller's frame, whatever the variable is called.

  When it is called inside a function, it must leave global variables alone.
defines: [pop]
starter: |
  pop <- function(x) {

  }
hints:
  - '`substitute(x)` gives the caller''s name for the variable, and `parent.frame()` gives the place to assign to it.'
  - Save `x[[1]]` first. Then store `x[-1]` under the caller's name, and end with what you saved.
  - '`assign(deparse(substitute(x)), value, envir = parent.frame())` does the storing.'
solution: |
  pop <- function(x) {
    first <- x[[1]]
    eval.parent(substitute(x <- x[-1]))
    first
  }
also:
  - |
    pop <- function(x) {
      name <- deparse(substitute(x))
      assign(name, tail(x, -1), envir = parent.frame())
      x[1]
    }
    line <- 1:3
    print(pop(line))
  - |
    pop = \(x) {
      caller <- parent.frame()
      name <- as.character(match.call()$x)
      on.exit(caller[[name]] <- x[-1])
      head(x, 1)
    }
  - |
    pop <- function(x) {
      name <- deparse(substitute(x))
      items <- get(name, parent.frame(), inherits = FALSE)
      assign(name, items[-1], parent.frame())
      items[[1]]
    }
checks:
  - cases:
      - global: queue <- c("Ann", "Bo", "Cy")
        run: evalq(pop(queue), globalenv())
        value: '"Ann"'
      - global: x <- c(7, 8, 9)
        run: evalq(pop(x), globalenv())
        value: '7'
    cause: '`pop()` must return the first element. Read it before the variable is shortened, and make it the last value.'
    wrong: |
      pop <- function(x) {
        eval.parent(substitute(x <- x[-1]))
        x[[1]]
      }
  - global: x <- c(7, 8, 7, 9)
    run: |
      evalq({
        pop(x)
        x
      }, globalenv())
    value: c(8, 7, 9)
    cause: The first element, and only that, must be removed from the caller's variable. An ordinary assignment to `x` inside `pop()` changes a local copy, and after it `substitute(x)` no longer gives the caller's name.
    wrong: { replace: 'eval.parent(substitute(x <- x[-1]))', with: 'x <- x[-1]' }
  - cases:
      - global: queue <- c("Ann", "Bo", "Cy")
        run: evalq(c(pop(queue), pop(queue), "then", queue), globalenv())
        value: c("Ann", "Bo", "then", "Cy")
      - global: first <- c(5, 6)
        run: evalq(c(pop(first), first), globalenv())
        value: c(5, 6)
    cause: The variable must be shortened whatever it is called. Get its name with `substitute()`, and assign to no other name in the caller.
    wrong: { replace: 'eval.parent(substitute(x <- x[-1]))', with: 'x <<- x[-1]' }
  - global: last <- 5
    run: evalq(c(pop(last), length(last)), globalenv())
    value: c(5, 0)
    cause: Popping the only element must leave the variable empty. `x[-1]` does that, but `2:length(x)` counts backwards.
    wrong: { replace: 'x[-1]', with: 'x[2:length(x)]' }
  - cases:
      - run: |
          serve <- function() {
            waiting <- c(4, 5, 6)
            list(served = pop(waiting), left = waiting)
          }
          serve()
        value: list(served = 4, left = c(5, 6))
      - run: |
          serve <- function(x) list(served = pop(x), left = x)
          serve(c(TRUE, FALSE))
        value: list(served = TRUE, left = FALSE)
    cause: Called inside a function, `pop()` must shorten that function's variable. Assign in `parent.frame()`, which is not always the global environment.
    wrong: { replace: 'eval.parent(substitute(x <- x[-1]))', with: 'assign(deparse(substitute(x)), x[-1], globalenv())' }
  - cases:
      - global: jobs <- c(1, 2, 3)
        run: |
          work <- function(jobs) pop(jobs)
          work(c(10, 20))
        globals: unchanged
      - global: jobs <- c(1, 2, 3)
        run: |
          work <- function() pop(jobs)
          try(work(), silent = TRUE)
        globals: unchanged
    cause: Called inside a function, `pop()` must not create or change a global variable. Assign in the caller's frame only, without `<<-` or `inherits = TRUE`.
    wrong: { replace: 'first <- x[[1]]', with: 'first <- latest <<- x[[1]]' }
equivalent:
  - mutant: '[[ to [: x[[1]]'
    why: Both give the first element of an atomic vector, and the task says nothing of names.
explanation: The order matters because `x` is a promise. If you shorten the caller's variable before you first use `x`, the promise reads the shortened vector and you return the second element.
