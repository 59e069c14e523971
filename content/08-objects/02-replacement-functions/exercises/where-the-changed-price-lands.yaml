kind: diagram
title: Read there, written where?
task: Line 5 is about to run. Point at the environment where the changed `prices` will be stored.
code: |
  prices <- c(tea = 2)
  open_cafe <- function() {
    prices <- c(tea = 3, cake = 4)
    function(item) {
      prices[item] <- 1
      sum(prices)
    }
  }
  discount <- open_cafe()
  discount("tea")
pause: { line: 5 }
ask: { assign: prices }
misconception: replacement-edits-in-place
feedback: The line ends as an ordinary `prices <- ...`. Where does that assign, wherever the old value was found?
explanation: The old value is read from the frame of `open_cafe()`, and the new one becomes a local variable of the running call. The café's own prices never change.
