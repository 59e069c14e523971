kind: diagram
title: Local on paper
task: '`findGlobals()` reports no variables for `add_up()`. The loop is on its first pass, and line 3 is about to read `total`. Point at the binding that it will use.'
code: |
  add_up <- function(prices) {
    for (price in prices) {
      total <- total + price
    }
    total
  }
  checkout <- function(total) total + add_up(c(3, 4))
  total <- 100
  checkout(20)
pause: { line: 3 }
ask: { lookup: total }
misconception: lookup-in-caller
feedback: The right-hand side runs before the assignment. Is there a `total` in the running frame yet? If not, follow its parent link.
explanation: The first pass reads the global 100 and makes a local `total`, which later passes use. One name is both global and local within a single call, and static analysis has to choose.
