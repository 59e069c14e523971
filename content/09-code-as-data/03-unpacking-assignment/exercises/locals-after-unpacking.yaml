kind: predict
title: What is in the frame?
task: '`ls()` lists the variables in the frame of `spread()`. What does this print?'
code: |
  into <- structure(list(), class = "unpacker")
  `[<-.unpacker` <- function(x, ..., value) {
    names(value) <- all.vars(substitute(list(...)))
    list2env(as.list(value), parent.frame())
    x
  }
  spread <- function() {
    into[low, high] <- c(2, 9)
    ls()
  }
  spread()
wrong:
  - shows: '[1] "high" "low" '
    misconception: unpacking-is-syntax
    feedback: R does not know that this line is meant to unpack. What does `v[i] <- 1` do inside a function, when `v` is global?
  - shows: 'Error in spread() : object ''low'' not found'
    misconception: eager-arguments
    feedback: That needs the subscripts to be evaluated. A method receives them as promises, and this one only reads their code.
explanation: To R, the line is an assignment to `into`, and assignment is local. So the frame gains its own `into`, along with the two variables that the method put there.
