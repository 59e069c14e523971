kind: predict
title: Writing from a strict function
task: What does the last line print?
code: |
  status <- "open"
  close_shop <- function() status <<- "closed"
  environment(close_shop) <- parent.env(globalenv())
  close_shop()
  status
wrong:
  - shows: '[1] "open"'
    misconception: strictness-seals-the-workspace
    feedback: The search does skip the global environment. But what does `<<-` do when its search finds nothing?
  - shows: |
      Error in close_shop() : object 'status' not found
      [1] "open"
    misconception: strictness-seals-the-workspace
    feedback: Reading `status` would fail like that. `<<-` does not need the variable to exist.
explanation: '`<<-` found no `status` among the function''s parents, and its last resort is always the global environment, whether or not that is on the chain. So the function overwrote a variable that it cannot read.'
