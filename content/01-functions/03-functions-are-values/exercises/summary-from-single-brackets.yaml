kind: predict
title: Two ways into a list
task: What do the last two lines print?
code: |
  summaries <- list(low = min, high = max)
  scores <- c(4, 9, 2)

  summaries$low(scores)
  summaries["high"](scores)
error: true
wrong:
  - shows: |
      [1] 2
      [1] 9
    misconception: single-bracket-extracts
    feedback: That needs `summaries["high"]` to be the function `max`. Single brackets on a list give a shorter list.
  - shows: |
      Error in low(scores) : could not find function "low"
      Error in high(scores) : could not find function "high"
    misconception: function-is-its-name
    feedback: R does not need a function to be defined under the name `low`. The list holds the functions themselves.
explanation: '`summaries$low` is a function, so it can be called. `summaries["high"]` is a list with a function inside it, and a list cannot be called.'
