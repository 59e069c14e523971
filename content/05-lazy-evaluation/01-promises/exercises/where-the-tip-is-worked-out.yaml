kind: diagram
title: Three variables called bill
task: Line 3 is about to force the promise `tip`. Point at the environment where its expression, `bill / 10`, will run.
code: |
  add_tip <- function(tip) {
    bill <- 20
    bill + tip
  }
  dinner <- function() {
    bill <- 80
    add_tip(bill / 10)
  }
  bill <- 500
  dinner()
pause: { line: 3 }
ask: { promise: tip }
misconception: arguments-run-in-callee
feedback: It does not matter which function forces a promise. Find the line where `bill / 10` is written, and ask whose code that is.
explanation: '`bill / 10` is written in `dinner()`, so it runs in that frame, where `bill` is 80. The tip is 8 and the result is 28.'
