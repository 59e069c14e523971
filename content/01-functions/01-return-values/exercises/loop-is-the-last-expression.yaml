kind: repair
title: The savings that vanish
task: |
  `grow(amount, rates)` should apply each year's interest rate in turn and return the final amount.
  `grow(100, c(0.1, 0.5))` should be 165, and with no rates the amount is unchanged. At present it
  gives `NULL`. Mend it, then press Check.
defines: [grow]
starter: |
  grow <- function(amount, rates) {
    for (rate in rates) {
      amount <- amount * (1 + rate)
    }
  }

  print(grow(100, c(0.1, 0.5)))
hints:
  - The arithmetic is right. What is the last expression in the function's body?
  - It is the whole `for` loop, whose value is `NULL`. Add a line after the loop's closing brace.
solution: |
  grow <- function(amount, rates) {
    for (rate in rates) {
      amount <- amount * (1 + rate)
    }
    amount
  }
also:
  - |
    grow <- function(amount, rates) {
      return(amount * prod(1 + rates))
    }
    print(grow(100, c(0.1, 0.5)))
checks:
  - run: grow(200, 0.25)
    value: '250'
    cause: The function should return the grown amount. If it ends with a loop, it returns the loop's value, which is `NULL`.
    wrong: starter
  - cases:
      - run: grow(100, c(0.1, 0.5))
        value: '165'
      - run: grow(80, c(0.5, 0, -0.25))
        value: '90'
      - run: grow(80, numeric(0))
        value: '80'
    cause: Every rate should be applied, however many there are. Return the amount after the loop, not from inside it.
    wrong: { replace: 'amount <- amount * (1 + rate)', with: 'return(amount * (1 + rate))' }
explanation: The last line to run was the assignment, but the last expression of the body was the loop around it. A function that builds up a result in a loop ends by naming that result.
