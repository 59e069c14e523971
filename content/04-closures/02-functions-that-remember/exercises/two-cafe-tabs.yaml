kind: predict
title: Two tabs at the café
task: Ann orders twice and then Bo orders once. What does the last line print?
code: |
  open_tab <- function() {
    total <- 0
    function(price) {
      total <<- total + price
      total
    }
  }
  ann <- open_tab()
  bo <- open_tab()
  c(ann(3), ann(4), bo(2))
wrong:
  - shows: '[1] 3 7 9'
    misconception: closures-share-one-state
    feedback: That needs one `total` for both customers. `total <- 0` is written once, but it ran twice, each time in a new frame.
  - shows: '[1] 3 4 2'
    misconception: closures-copy-values
    feedback: That needs each call to start from a stored copy of 0. The inner function holds no copy. It holds an environment, whose variables can change.
  - shows: "Error in ann(3) : object 'total' not found"
    misconception: frame-dies-on-return
    feedback: '`open_tab()` has returned, but a frame lasts as long as anything refers to it, and the function made there does.'
explanation: Each call of `open_tab()` made a frame with its own `total`. `ann` keeps the first and `bo` the second, and `<<-` updates the one that belongs to the function being called.
