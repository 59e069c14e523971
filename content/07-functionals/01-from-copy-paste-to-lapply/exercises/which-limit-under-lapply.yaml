kind: diagram
title: Which limit?
task: '`lapply()` has called `is_late()` for the first time. Point at the binding that line 3 will use for `limit`.'
code: |
  limit <- 3
  is_late <- function(days) {
    days > limit
  }
  report <- function(times, limit) {
    cat("Limit:", limit, "\n")
    lapply(times, is_late)
  }
  report(c(4, 6), limit = 5)
pause: { line: 3 }
ask: { lookup: limit }
misconception: lookup-in-caller
feedback: Handing a function to `lapply()` does not move it. Follow the parent link from the running frame.
explanation: '`is_late()` was defined at the top level, so the report announces one limit and applies another. Give `is_late()` a `limit` argument and write `lapply(times, is_late, limit = limit)`.'
