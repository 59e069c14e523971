kind: diagram
title: A wrapper round a wrapper
task: Line 4 is about to run for the second time. Point at the binding that the call of `f` will use.
code: |
  plus <- function(f, extra) {
    force(f)
    function(x) {
      f(x) + extra
    }
  }
  f <- function(x) 2 * x
  with_postage <- plus(f, 3)
  with_wrapping <- plus(with_postage, 1)
  with_wrapping(10)
pause: { line: 4, visit: 2 }
ask: { call: f }
misconception: closures-share-one-state
feedback: Each call of `plus()` made a frame with its own `f`. Which wrapper is running now, and which frame does it enclose?
explanation: The outer wrapper's `f` is `with_postage`, which is now running. Its own `f`, in the first frame of `plus()`, is the doubling function. The layers use the same code and the same names, and never meet.
