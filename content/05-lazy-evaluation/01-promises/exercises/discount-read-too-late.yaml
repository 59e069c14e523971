kind: predict
title: Ten per cent off
task: What does the customer pay?
code: |
  make_discount <- function(rate) {
    function(price) price * (1 - rate)
  }
  offer <- 0.1
  sale <- make_discount(offer)
  offer <- 0.5
  sale(100)
wrong:
  - shows: '[1] 90'
    misconception: eager-arguments
    feedback: That needs `offer` to be read when `make_discount()` is called. Nothing in that call needs its value.
  - shows: "Error in sale(100) : object 'rate' not found"
    misconception: frame-dies-on-return
    feedback: '`sale` keeps the frame of `make_discount()` alive, so `rate` is still there. The question is what it holds.'
explanation: R did not read `offer` until `sale(100)` needed `rate`, and by then `offer` was 0.5. An argument is evaluated when it is first used, not when it is passed.
