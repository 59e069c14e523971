kind: diagram
title: Whose budget?
task: Line 7 is about to evaluate `cost <= budget`. Point at the `budget` that it will read.
code: |
  budget <- 500
  make_rule <- function(budget) {
    cat("Planning for", budget, "\n")
    quote(cost <= budget)
  }
  approve <- function(rule, cost) {
    eval(rule)
  }
  review <- function(budget) {
    rule <- make_rule(budget * 2)
    approve(rule, 120)
  }
  review(50)
pause: { line: 7 }
ask: { lookup: budget }
misconception: lookup-in-caller
feedback: With no second argument, the code runs as if it were typed on line 7. Start in that frame and follow its parent link.
explanation: The rule took nothing with it from `make_rule()`. It runs in the frame of `approve()`, which has a `cost` but no `budget`, so the search goes on to that frame's parent and finds the global 500.
