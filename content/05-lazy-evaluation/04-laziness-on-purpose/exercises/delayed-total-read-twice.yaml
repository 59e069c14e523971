kind: predict
title: A total on demand
task: '`delayedAssign()` makes `total` a promise to evaluate `price * 2`. What does this print?'
code: |
  price <- 1
  delayedAssign("total", price * 2)
  price <- 2
  first <- total
  price <- 3
  c(first, total)
wrong:
  - shows: '[1] 2 2'
    misconception: eager-arguments
    feedback: That needs `price * 2` to run on line 2. `delayedAssign()` stores the expression without running it.
  - shows: '[1] 4 6'
    misconception: promise-runs-every-use
    feedback: That needs `price * 2` to run at each mention of `total`. A promise is not a spreadsheet formula.
explanation: The promise is forced on line 4, when `price` is 2, and keeps the value 4 from then on.
