kind: predict
title: The pass mark moves
task: What do the two calls print?
code: |
  pass_mark <- 40
  passed <- function(score) score >= pass_mark

  pass_mark <- 50
  passed(45)

  resit <- function(score) {
    pass_mark <- 30
    passed(score)
  }
  resit(45)
wrong:
  - shows: |
      [1] TRUE
      [1] TRUE
    misconception: lookup-at-definition
    feedback: That needs `passed()` to have stored the 40. Defining a function runs none of its body, so it stores only the name.
  - shows: |
      [1] FALSE
      [1] TRUE
    misconception: lookup-in-caller
    feedback: The 30 is in the frame of `resit()`, which calls `passed()` but is not where `passed()` was defined.
explanation: Both calls look in the global environment, because that is where `passed()` was defined, and both find what is there at the time, which is 50.
