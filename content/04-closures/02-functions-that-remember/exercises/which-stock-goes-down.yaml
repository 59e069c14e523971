kind: diagram
title: Whose stock goes down?
task: The call `sell(2)` has reached line 4. Point at the environment where `left` is about to be changed.
code: |
  make_shelf <- function(item, left) {
    cat(left, item, "in stock\n")
    function(sold) {
      left <<- left - sold
      left
    }
  }
  left <- 99
  pens <- make_shelf("pens", 10)
  sell <- pens
  pads <- make_shelf("pads", 40)
  sell(2)
pause: { line: 4 }
ask: { assign: left }
misconception: closures-share-one-state
feedback: '`<<-` skips the running frame and follows its parent link. Which call of `make_shelf()` made the function that `sell` names?'
explanation: '`sell` is a second name for `pens`, so its frame has the first frame of `make_shelf()` as parent. The search finds a `left` there and stops. The pads and the global `left` are untouched.'
