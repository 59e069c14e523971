kind: diagram
title: Who gets the top-up?
task: Line 3 is about to evaluate `code` with `eval.parent()`. Point at the environment where the assignment will run.
code: |
  top_up <- function(x) {
    code <- substitute(x <- x + 10)
    eval.parent(code)
  }
  reward <- function(card) top_up(card)
  checkout <- function(credit) reward(credit)
  credit <- 5
  checkout(credit)
pause: { line: 3 }
ask: caller
misconception: substitute-finds-the-original
feedback: '`eval.parent()` goes back one call, and no further. Which function contains the call `top_up(...)`?'
explanation: The code is `card <- card + 10`, and it runs in the frame of `reward()`. Neither the `credit` in `checkout()` nor the global one hears of it.
