kind: diagram
title: What would the prompt say?
task: Suppose that you pause before line 4 and type `rate` at the prompt. Point at the binding whose value you would see.
code: |
  rate <- 12
  make_payer <- function(rate) {
    function(hours) {
      hours * rate
    }
  }
  pay <- make_payer(20)
  weekend <- function(rate) pay(8) * rate
  weekend(1.5)
pause: { line: 4 }
ask: { lookup: rate }
misconception: lookup-in-caller
feedback: The prompt finds names just as the paused line would. Follow the parent links from the running frame, not the call stack.
explanation: You would see 20, from the frame of `make_payer()`. To see the caller's `rate` of 1.5 you have to ask for it, with `parent.frame()$rate`.
