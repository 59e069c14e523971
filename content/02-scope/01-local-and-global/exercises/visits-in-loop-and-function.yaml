kind: predict
title: Counting visits, twice
task: What does this print?
code: |
  visits <- 0
  for (i in 1:3) {
    visits <- visits + 1
  }

  visit <- function() {
    visits <- visits + 1
  }
  visit()
  visit()
  visit()

  visits
wrong:
  - shows: '[1] 6'
    misconception: one-flat-environment
    feedback: That needs the loop and the function to assign to the same `visits`. A function's assignments go into a place of its own.
  - shows: '[1] 0'
    misconception: loop-makes-scope
    feedback: That needs the loop to keep its assignments to itself. In R, a loop has no variables of its own.
explanation: The loop changed the `visits` made on line 1. Each call of `visit()` read that variable, added 1, and stored the result in a new `visits` that lasted only as long as the call.
