kind: predict
title: Not enough in the account
task: What do the two calls print?
code: |
  withdraw <- function(balance, amount) {
    if (amount <= balance) {
      note <- "approved"
    } else {
      return
    }
    balance - amount
  }
  withdraw(50, 20)
  withdraw(20, 50)
wrong:
  - shows: |
      [1] 30
      NULL
    misconception: the-word-return-exits
    feedback: That is what `return()` would do. Line 5 has no brackets, so nothing is called there.
  - shows: |
      NULL
      NULL
    misconception: needs-return
    feedback: A call that reaches line 7 returns the value of line 7, with or without `return()`.
explanation: The `else` branch evaluates to the function `return` itself. That value is thrown away like any other, and the withdrawal goes ahead.
