kind: repair
title: Every queue is the same queue
task: |
  `new_queue()` should return a new, empty queue. `join(queue, name)` adds a person to the back, and
  `serve(queue)` removes the person at the front and returns their name. Both change the queue in
  place. But people who join one queue turn up in another. Mend it.
defines: [new_queue, join, serve]
starter: |
  blank_queue <- new.env()

  new_queue <- function() {
    self <- blank_queue
    self$people <- character()
    structure(self, class = "queue")
  }

  join <- function(queue, name) {
    queue$people <- c(queue$people, name)
    invisible(queue)
  }

  serve <- function(queue) {
    first <- queue$people[1]
    queue$people <- queue$people[-1]
    first
  }
hints:
  - Find the line that makes an environment. How many times does it run?
  - Neither `self <- blank_queue` nor `structure()` makes a copy. Each call of `new_queue()` has to make its own.
solution: |
  new_queue <- function() {
    self <- new.env()
    self$people <- character()
    structure(self, class = "queue")
  }

  join <- function(queue, name) {
    queue$people <- c(queue$people, name)
    invisible(queue)
  }

  serve <- function(queue) {
    first <- queue$people[1]
    queue$people <- queue$people[-1]
    first
  }
also:
  - |
    new_queue <- function(people = NULL, served = 0) environment()
    join <- function(queue, name) queue$people <- append(queue$people, name)
    serve <- function(queue) queue$people[queue$served <- queue$served + 1]
checks:
  - run: |
      till <- new_queue()
      for (name in c("Ann", "Bo", "Cy")) join(till, name)
      c(serve(till), serve(till), serve(till))
    value: c("Ann", "Bo", "Cy")
    cause: People must be served in the order that they joined. The queue has to change in place, so it cannot be a plain list.
    wrong: { replace: 'new.env()', with: 'list()' }
  - run: |
      bank <- new_queue()
      join(bank, "Ann")
      post <- new_queue()
      join(post, "Bo")
      join(bank, "Cy")
      c(serve(post), serve(bank), serve(bank))
    value: c("Bo", "Ann", "Cy")
    cause: Each queue must be independent. Create its environment inside `new_queue()`.
    wrong: starter
equivalent:
  - mutant: 'drop: self$people <- character()'
    why: A missing name gives `NULL`, which `c()` extends in the same way.
  - mutant: 'drop: invisible(queue)'
    why: The task does not say what `join()` returns.
  - mutant: 'remove invisible: invisible(queue)'
    why: The task does not say what `join()` returns.
explanation: The faulty constructor also emptied the shared queue each time it ran, so every new queue looked right. Always test a class with two objects that are alive at once.
