kind: predict
title: Three times tables
task: The loop makes functions to multiply by 2, 3 and 4. What does the last line print?
code: |
  times <- list()
  for (n in 2:4) {
    times[[paste0("by_", n)]] <- function(x) x * n
  }
  c(times$by_2(10), times$by_3(10), times$by_4(10))
wrong:
  - shows: '[1] 20 30 40'
    misconception: closures-copy-values
    feedback: That needs each function to take a copy of `n` when it is made. Making a function reads none of the variables in its body.
  - shows: "Error in times$by_2(10) : object 'n' not found"
    misconception: loop-makes-scope
    feedback: A `for` loop has no scope of its own, so `n` is an ordinary variable that outlasts it.
explanation: All three functions look up the same `n` when they are called, and the loop left it at 4.
