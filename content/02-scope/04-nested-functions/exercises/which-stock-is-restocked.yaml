kind: diagram
title: Whose stock?
task: Line 5 is about to run. Point at the environment whose `stock` it will change.
code: |
  stock <- 0
  run_shop <- function() {
    stock <- 20
    restock <- function(stock) {
      stock <<- stock + 5
    }
    restock(3)
    stock
  }
  run_shop()
pause: { line: 5 }
ask: { assign: stock }
misconception: superassignment-starts-here
feedback: '`<<-` skips the frame where it runs, and then takes the first `stock` that it meets.'
explanation: The write reaches the shared `stock` in `run_shop()`, but the read finds the helper's own argument, so 20 is replaced by 8. Give a helper's arguments different names from the state that it shares.
