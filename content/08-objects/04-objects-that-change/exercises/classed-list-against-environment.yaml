kind: predict
title: One method, two objects
task: What does the last line print?
code: |
  tick <- function(x) UseMethod("tick")
  tick.clock <- function(x) {
    x$time <- x$time + 1
    invisible(x)
  }
  a <- structure(list(time = 0), class = "clock")
  b <- structure(list2env(list(time = 0)), class = "clock")

  tick(a)
  tick(b)
  c(a$time, b$time)
wrong:
  - shows: '[1] 1 1'
    misconception: a-class-makes-it-changeable
    feedback: That needs a method to have a special hold on its object. It is an ordinary function, and one of these clocks is an ordinary list.
  - shows: '[1] 0 0'
    misconception: environments-are-copied
    feedback: That needs both clocks to be copied when they are passed. One of them is an environment, class or no class.
explanation: The class and the method are the same for both. Whether a change lasts depends only on what the object is made of, and you cannot tell that by reading the method.
