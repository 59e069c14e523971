kind: write
title: A stack for anything
task: |
  Write `new_stack()`, in any style you like. It returns an empty stack, an object with three functions:

  - `$push(x)` puts `x` on top. Any R value is one item, even a vector, a list or `NULL`.
  - `$pop()` removes the top item and returns it. Popping an empty stack is an error.
  - `$size()` returns the number of items.

  Stacks must be independent of each other.
defines: [new_stack]
starter: |
  new_stack <- function() {

  }
hints:
  - Start from the closure in this lesson. What kind of vector can hold any value as one element?
  - '`c(x, items)` splices a vector in, and `items[[n]] <- NULL` stores nothing. Wrap the item first, as `list(x)`.'
  - In `pop()`, stop if there are no items. Otherwise take the top one out with `[[`, shorten the list with `<<-`, and return the item.
solution: |
  new_stack <- function() {
    items <- list()
    list(
      push = function(x) items <<- c(list(x), items),
      pop = function() {
        if (length(items) == 0) stop("The stack is empty")
        top <- items[[1]]
        items <<- items[-1]
        top
      },
      size = function() length(items)
    )
  }
also:
  - |
    new_stack <- function() {
      self <- new.env()
      self$n <- 0L
      self$push <- function(x) {
        self$top <- list(item = x, below = self$top)
        self$n <- self$n + 1L
        invisible(self)
      }
      self$pop <- function() {
        stopifnot(self$n > 0)
        node <- self$top
        self$top <- node$below
        self$n <- self$n - 1L
        node$item
      }
      self$size <- function() self$n
      structure(self, class = "stack")
    }
    s <- new_stack()
    s$push(1)
    print(s$size())
  - |
    Stack <- setRefClass("Stack", fields = list(items = "list"), methods = list(
      push = function(x) items[length(items) + 1] <<- list(x),
      pop = function() {
        top <- items[[length(items)]]
        items[[length(items)]] <<- NULL
        top
      },
      size = function() length(items)
    ))
    new_stack <- function() Stack$new()
  - |
    setClass("Stack", slots = c(state = "environment"))
    setMethod("$", "Stack", function(x, name) {
      state <- x@state
      switch(name,
        push = function(item) state$items <- c(list(item), state$items),
        pop = function() {
          if (length(state$items) == 0) stop("Nothing to pop")
          top <- state$items[[1]]
          state$items <- state$items[-1]
          top
        },
        size = function() length(state$items)
      )
    })
    new_stack <- function() new("Stack", state = new.env())
checks:
  - run: |
      s <- new_stack()
      empty <- s$size()
      s$push(5)
      s$push(5)
      c(empty, s$size())
    value: c(0, 2)
    cause: '`size()` must be 0 for a new stack, and go up by one with each `push()`. The items have to be kept somewhere that outlasts the call.'
    wrong: { replace: 'items <<- c(', with: 'items <- c(' }
  - run: |
      s <- new_stack()
      s$push(10)
      s$push(20)
      s$push(30)
      first <- s$pop()
      s$push(7)
      list(first, s$pop(), s$pop(), s$size())
    value: list(30, 7, 20, 1)
    cause: '`pop()` must remove the most recently pushed item and return the item itself, not a list that holds it.'
    wrong: { replace: 'items <<- items[-1]', with: 'items <- items[-1]' }
  - run: |
      s <- new_stack()
      for (i in 1:120) s$push(i * 10)
      list(s$size(), s$pop(), s$pop(), s$pop())
    value: list(120, 1200, 1190, 1180)
    cause: The stack must keep any number of items in order, each with the value that it had when it was pushed. Look for a fixed size, keys sorted as text, or an `x` that is still a promise.
    wrong: { replace: 'c(list(x), items)', with: 'head(c(list(x), items), 100)' }
  - cases:
      - run: |
          s <- new_stack()
          s$push(c(a = 1, b = 2))
          s$push("tea")
          s$push(list(1, "x"))
          list(s$size(), s$pop(), s$pop(), s$pop())
        value: list(3, list(1, "x"), "tea", c(a = 1, b = 2))
      - run: |
          s <- new_stack()
          s$push(sqrt)
          s$push(quote(a + b))
          s$push(data.frame(x = 1:2, y = 3:4))
          s$push(list())
          list(s$size(), s$pop(), s$pop(), s$pop(), s$pop()(9))
        value: list(4, list(), data.frame(x = 1:2, y = 3:4), quote(a + b), 3)
    cause: Any value, such as a vector or a list, must count as one item and come back unchanged. `c()` and `append()` splice it in unless you wrap it in `list()`.
    wrong: { replace: 'c(list(x), items)', with: 'c(x, items)' }
  - run: |
      s <- new_stack()
      s$push(1)
      s$push(NULL)
      s$push(NULL)
      list(s$size(), s$pop(), s$pop(), s$size(), s$pop())
    value: list(3, NULL, NULL, 1, 1)
    cause: '`NULL` must be an item like any other. Assigning it with `[[` stores nothing, and a `NULL` on top does not mean that the stack is empty.'
    wrong: { replace: 'items <<- c(list(x), items)', with: 'if (!is.null(x)) items <<- c(list(x), items)' }
  - cases:
      - given: s <- new_stack()
        run: s$pop()
        error: true
      - run: |
          s <- new_stack()
          s$push(1)
          s$pop()
          s$pop()
        error: true
    cause: Popping an empty stack must be an error. Signal one with `stop()`; a warning, a message or `NULL` is not enough.
    wrong: { replace: 'stop("The stack is empty")', with: 'return(NULL)' }
  - run: |
      s <- new_stack()
      try(s$pop(), silent = TRUE)
      s$push("tea")
      list(s$size(), s$pop())
    value: list(1, "tea")
    cause: Popping an empty stack removes nothing, so the stack must still count rightly afterwards. Check for emptiness before you change anything.
    wrong: |
      new_stack <- function() {
        items <- list()
        n <- 0
        list(
          push = function(x) items[n <<- n + 1] <<- list(x),
          pop = function() {
            n <<- n - 1
            items[[n + 1]]
          },
          size = function() n
        )
      }
  - run: |
      a <- new_stack()
      a$push("a1")
      b <- new_stack()
      b$push("b1")
      a$push("a2")
      list(a$size(), b$size(), b$pop(), a$pop())
    value: list(2, 1, "b1", "a2")
    cause: Stacks must be independent, but these share their items. Create the place for them inside `new_stack()`, with `<-`.
    wrong: { replace: 'items <- list()', with: 'items <<- list()' }
equivalent:
  - mutant: 'drop: if (length(items) == 0) stop("The stack is empty")'
    why: Taking the first element of an empty list is an error too, with a less helpful message.
explanation: Because `NULL` can be an item, it cannot also be the sign of an empty stack. That is why the contract asks for an error, and gives callers `size()` to check first.
