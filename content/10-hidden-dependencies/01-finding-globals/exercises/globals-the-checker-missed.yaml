kind: repair
title: A clean report, and still wrong
task: |
  `order_total(prices, express)` should return the sum of `prices`, plus 5 if `express` is `TRUE`. The
  sum of no prices is 0.

  `findGlobals()` reports no variables for it, and it worked in its author's session. Mend it so that
  no global variable can affect its result.
defines: [order_total]
starter: |
  order_total <- function(prices, express) {
    if (express) postage <- 5
    for (price in prices) total <- total + price
    total + postage
  }
hints:
  - For each variable, ask whether every route through the function assigns it before reading it.
  - There are two faults. One needs an `else`, and the other a starting value.
solution: |
  order_total <- function(prices, express) {
    postage <- if (express) 5 else 0
    total <- 0
    for (price in prices) total <- total + price
    total + postage
  }
also:
  - |
    order_total <- function(prices, express) sum(prices) + 5 * express
checks:
  - cases:
      - global: total <- 100
        run: order_total(c(3, 4.5), express = TRUE)
        value: '12.5'
      - run: order_total(numeric(), express = TRUE)
        value: '5'
    cause: The sum must start from 0 in every call, and express orders cost 5 more. A variable that is read before it is assigned comes from outside.
    wrong: starter
  - global: postage <- 9
    run: order_total(c(10, 20), express = FALSE)
    value: '30'
    cause: An ordinary order has no postage, whatever is in the workspace. A variable that is assigned in only one branch comes from outside in the other.
    wrong: { replace: 'postage <- if (express) 5 else 0', with: 'if (express) postage <- 5' }
explanation: Writing `postage <- if (...) ... else ...` puts the assignment on every route, so the checker's rule that an assigned name is local becomes true.
