kind: predict
title: Is it a function yet?
task: '`value` is the right-hand side of a parsed assignment. What does this print?'
code: |
  line <- str2lang("double <- function(x) x * 2")
  value <- line[[3]]
  class(value)
wrong:
  - shows: '[1] "function"'
    misconception: parsing-runs-code
    feedback: A function has an enclosing environment, which it gets when its definition is evaluated. Has this one been?
  - shows: '[1] "character"'
    misconception: code-is-text
    feedback: The text was left behind by `str2lang()`. Indexing a tree gives a smaller tree.
explanation: It is a call of `function`, which would make a function if it were evaluated. So `is.function()` is no use for finding definitions in parsed code. Look at the call's first element.
