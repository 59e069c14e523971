kind: diagram
title: Which balance changes?
task: Line 3 is about to assign to `balance`. Point at the environment that will receive the new value.
code: |
  balance <- 100
  charge <- function(fee) {
    balance <- balance - fee
    balance
  }
  close_month <- function() {
    balance <- 40
    charge(5)
  }
  close_month()
pause: { line: 3 }
ask: { assign: balance }
misconception: one-flat-environment
feedback: An existing `balance` does not attract the assignment. Ask where line 3 is running.
explanation: With `<-` there is no search. The frame of `charge()` gains a third `balance`, and the other two keep their values.
