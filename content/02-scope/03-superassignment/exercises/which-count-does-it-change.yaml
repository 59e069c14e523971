kind: diagram
title: Three counts
task: Line 5 is about to run. Point at the environment whose `count` it will change.
code: |
  count <- 0
  survey <- function() {
    count <- 10
    record <- function() {
      count <<- count + 1
    }
    visit_street <- function() {
      count <- 500
      record()
    }
    visit_street()
  }
  survey()
pause: { line: 5 }
ask: { assign: count }
feedback: Start from the running frame and follow its parent link, not its caller link. Stop at the first `count`.
explanation: '`record()` was defined in the frame of `survey()`, so the search starts there and ends at once. `visit_street()` made the call, but its frame is not on the route.'
