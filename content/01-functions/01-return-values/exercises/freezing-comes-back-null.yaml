kind: predict
title: Hot and cold
task: What do the last two lines print?
code: |
  describe <- function(temp) {
    if (temp < 0) "freezing"
    if (temp > 25) "hot"
  }
  print(describe(30))
  print(describe(-5))
wrong:
  - shows: |
      [1] "hot"
      [1] "freezing"
    misconception: any-bare-value-is-returned
    feedback: Line 2 does produce `"freezing"`, but producing a value does not end a function. R goes on to line 3.
  - shows: |
      NULL
      NULL
    misconception: needs-return
    feedback: An R function can give back a value without calling `return()`. Look at the last thing that each call evaluates.
explanation: Both calls return the value of line 3. For 30 that is `"hot"`. For -5 the condition is false and there is no `else`, so it is `NULL`.
