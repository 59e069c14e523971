kind: diagram
title: Which minus?
task: Line 5 is about to subtract. Point at the binding of `-` that R will call.
code: |
  `-` <- function(a, b) "no idea"
  guests_left <- function(invited, declined) {
    `-` <- function(a, b) setdiff(a, b)
    still_coming <- function() {
      invited - declined
    }
    still_coming()
  }
  guests_left(c("Ann", "Bo"), "Bo")
pause: { line: 5 }
ask: { call: '-' }
misconception: operators-are-fixed-syntax
feedback: Treat `-` as you would any other function name. Start in the running frame and follow the parent links.
explanation: The nearest `-` is in the frame of `guests_left()`. A definition inside a function reaches only the code written there, which makes it far less dangerous than the one on line 1.
