kind: predict
title: Stop at the first?
task: What does this print?
code: |
  first_overdrawn <- function(balances) {
    sapply(balances, function(balance) {
      if (balance < 0) return(balance)
      0
    })
  }
  first_overdrawn(c(30, -10, 55, -40))
wrong:
  - shows: '[1] -10'
    misconception: return-stops-the-apply
    feedback: That needs `return()` to leave `first_overdrawn()`. There are two functions here. In which is it written?
  - shows: '[1]   0 -10'
    misconception: return-stops-the-apply
    feedback: That needs `sapply()` to notice the `return()` and stop. It cannot tell how a call arrived at its value.
explanation: '`return()` ends one call of the anonymous function. `sapply()` collects that value like any other and carries on.'
