kind: diagram
title: Which pass mark?
task: Line 4 is about to read `mark`. Point at the binding that R will use.
code: |
  make_test <- function(mark) {
    force(mark)
    function(score) {
      score >= mark
    }
  }
  passes <- make_test(40)
  excels <- make_test(70)
  mark <- 50
  passes(45)
pause: { line: 4 }
ask: { lookup: mark }
misconception: frame-dies-on-return
feedback: The running frame has no `mark`. Follow its parent arrow, which can lead to the frame of a call that has already returned.
explanation: '`passes` was made by the first call of `make_test()`, so that frame is the parent of every call to it. Being on the call stack has nothing to do with being searched.'
