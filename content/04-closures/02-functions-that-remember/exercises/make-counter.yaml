kind: write
title: A counter
task: |
  Write `make_counter(start = 0)`. It returns a function of no arguments, which gives `start + 1` the
  first time it is called, `start + 2` the second time, and so on.

  Counters must be independent of each other. Making or using one must not create or change any
  global variable.
defines: [make_counter]
starter: |
  make_counter <- function(start = 0) {

  }
hints:
  - The count has to outlast each call of the counter, yet belong to one counter alone. Which frame is made once for each counter?
  - Create a variable for the count in `make_counter()`, and end with `function() { ... }`.
  - In the inner function, add 1 to the count with `<<-`, then give the count as the last value.
solution: |
  make_counter <- function(start = 0) {
    count <- start
    function() {
      count <<- count + 1
      count
    }
  }
also:
  - |
    make_counter = \(start = 0) {
      state <- new.env()
      state$calls <- 0L
      \() {
        state$calls <- state$calls + 1L
        start + state$calls
      }
    }
    tickets <- make_counter()
    print(tickets())
  - |
    make_counter <- function(start = 0) function() start <<- start + 1
checks:
  - run: is.function(make_counter(0))
    value: 'TRUE'
    cause: '`make_counter()` must return a function. Make the inner function its last expression, without calling it.'
    wrong: starter
  - run: |
      counter <- make_counter(0)
      c(counter(), counter(), counter(), counter())
    value: c(1, 2, 3, 4)
    cause: Each call must return one more than the last, beginning at `start + 1`. Keep the count outside the inner function, raise it with `<<-`, and then return it.
    wrong: { replace: '<<-', with: '<-' }
  - cases:
      - run: |
          counter <- make_counter(start = 10)
          c(counter(), counter(), counter())
        value: c(11, 12, 13)
      - run: |
          counter <- make_counter(-1.5)
          c(counter(), counter(), counter())
        value: c(-0.5, 0.5, 1.5)
      - run: |
          counter <- make_counter(700)
          for (i in 1:249) counter()
          counter()
        value: '950'
    cause: The counter must count on from `start`, whatever number that is. Check what the count is first set to.
    wrong: { replace: 'count <- start', with: 'count <- 0' }
  - run: |
      counter <- make_counter()
      c(counter(), counter())
    value: c(1, 2)
    cause: '`start` must default to 0, so that a counter made with no argument begins at 1.'
    wrong: { replace: 'start = 0', with: 'start = 1' }
  - cases:
      - run: |
          a <- make_counter()
          b <- make_counter()
          c(a(), a(), b(), a(), b())
        value: c(1, 2, 1, 3, 2)
      - run: |
          a <- make_counter(10)
          a()
          b <- make_counter(100)
          c(a(), b(), a())
        value: c(12, 101, 13)
    cause: Counters must be independent, but these share one count. It is probably a global variable, or made outside `make_counter()`. Create it inside, with `<-`.
    wrong: { replace: 'count <- start', with: 'count <<- start' }
  - run: counter <- make_counter(37)
    globals: unchanged
    cause: Making a counter must not create or change a global variable. A `<<-` in `make_counter()` itself skips that function's frame.
    wrong: { replace: 'count <- start', with: 'count <- first <<- start' }
  - run: |
      counter <- make_counter(58)
      c(counter(), counter())
    globals: unchanged
    cause: Using a counter must not create or change a global variable. `<<-` reaches the global environment when `make_counter()` has no variable of that name.
    wrong: { replace: 'count <<- count + 1', with: 'latest <<- count <<- count + 1' }
equivalent:
  - mutant: 'drop: count'
    why: The assignment gives the same value, invisibly, and the task does not ask for it to print.
explanation: Two kinds of frame are at work. The frame of `make_counter()` is made once for each counter and holds the count. The counter's own frame is made at every call and holds nothing at all.
