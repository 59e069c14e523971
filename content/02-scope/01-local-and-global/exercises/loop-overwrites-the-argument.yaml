kind: repair
title: The wrong share
task: |
  `share_of_total(amount, amounts)` should return `amount` divided by the sum of the numeric vector
  `amounts`. So `share_of_total(10, c(10, 30, 60))` should be 0.1, but it is 0.6. Mend it. It must
  not create or change a global variable.
defines: [share_of_total]
starter: |
  share_of_total <- function(amount, amounts) {
    total <- 0
    for (amount in amounts) {
      total <- total + amount
    }
    amount / total
  }
hints:
  - The total is right. What is `amount` by the time the last line runs?
  - The loop's variable and the first argument are one binding. Give the loop another name, or do without the loop.
solution: |
  share_of_total <- function(amount, amounts) {
    total <- 0
    for (each in amounts) {
      total <- total + each
    }
    amount / total
  }
also:
  - |
    share_of_total <- function(amount, amounts) amount / sum(amounts)
checks:
  - cases:
      - run: share_of_total(10, c(10, 30, 60))
        value: '0.1'
      - run: share_of_total(3, c(1.5, 3, 2.5, 5))
        value: '0.25'
      - run: share_of_total(2, 8)
        value: '0.25'
    cause: The result is not `amount` divided by the total. A loop variable called `amount` overwrites the argument. If you rename it, use the new name inside the loop too.
    wrong: starter
  - global: total <- 500
    run: share_of_total(1, c(1, 3))
    value: '0.25'
    globals: unchanged
    cause: The function uses or changes a global variable. Keep the total in its own frame.
    wrong: |
      share_of_total <- function(amount, amounts) {
        total <<- sum(amounts)
        amount / total
      }
explanation: Arguments, local variables and loop variables all live in the one frame, so a name can mean only one of them at a time. Here `sum(amounts)` would have needed no extra names at all.
