kind: predict
title: Two stacks from one template
task: What does the last line print?
code: |
  empty_stack <- new.env()
  empty_stack$items <- character()
  push <- function(stack, x) stack$items <- c(x, stack$items)

  undo <- empty_stack
  redo <- empty_stack
  push(undo, "type")
  push(undo, "paste")
  push(redo, "cut")
  c(length(undo$items), length(redo$items))
wrong:
  - shows: '[1] 2 1'
    misconception: environments-are-copied
    feedback: That needs `undo <- empty_stack` to make a new stack. How many times does `new.env()` run?
  - shows: '[1] 0 0'
    misconception: environments-are-copied
    feedback: That would be right for a list, where `push()` would change its own copy. An environment is not copied when it is passed.
explanation: There is one environment with three names. The property that lets `push()` change a stack also means that assignment cannot give you a second one.
