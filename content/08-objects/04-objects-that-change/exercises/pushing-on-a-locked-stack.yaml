kind: predict
title: A stack under lock and key
task: '`try()` lets the code carry on after any error. What does the last line print?'
code: |
  text_stack <- function() {
    items <- character()
    list(
      push = function(x) items <<- c(x, items),
      size = function() length(items)
    )
  }
  undo <- text_stack()
  undo$push("type")
  before <- undo
  lockBinding("undo", environment())

  try(undo$push("paste"), silent = TRUE)
  c(undo$size(), before$size())
wrong:
  - shows: '[1] 1 1'
    misconception: a-lock-freezes-everything
    feedback: The lock forbids assigning to the name `undo`. Which name does `push()` assign to, and where?
  - shows: '[1] 2 1'
    misconception: closures-copy-values
    feedback: That needs `before` to have its own `items`. Copying the list copies two functions, and each still encloses the frame that it did.
explanation: Neither the lock nor the copy touches the frame of `text_stack()`, and that is where the stack really is.
