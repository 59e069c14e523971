kind: write
title: A total that keeps up
task: |
  Write `new_order(prices)`. It returns an environment in which `prices` is the vector given, and can be
  changed with `order$prices <- ...`. Reading `order$total`, with no brackets, always gives the sum of the
  current prices. Separate orders share nothing.
defines: [new_order]
starter: |
  new_order <- function(prices) {

  }
hints:
  - The total must be worked out again at every read, so a promise will not do.
  - Make an environment, store `prices` in it, and add `total` with `makeActiveBinding()`.
  - The binding's function must read the prices from that environment. The argument `prices` is a different variable, which `order$prices <- ...` does not change.
solution: |
  new_order <- function(prices) {
    order <- new.env()
    order$prices <- prices
    makeActiveBinding("total", function() sum(order$prices), order)
    order
  }
also:
  - |
    new_order <- function(prices) {
      force(prices)
      makeActiveBinding("total", \() Reduce(`+`, prices, 0), environment())
      environment()
    }
checks:
  - cases:
      - run: new_order(c(3, 4.5))$prices
        value: c(3, 4.5)
      - run: new_order(c(3, 4.5))$total
        value: '7.5'
    cause: A new order should hold the `prices` given at the call, and a `total` that reads as their sum.
    wrong: starter
  - run: |
      basket <- c(1, 2)
      order <- new_order(basket)
      basket <- 99
      order$total
    value: '3'
    cause: The order should keep the prices that it was given at the call. `prices` is probably still an unforced promise when `new_order()` returns.
    wrong: |
      new_order <- function(prices) {
        makeActiveBinding("total", function() sum(prices), environment())
        environment()
      }
  - run: |
      order <- new_order(c(3, 4))
      before <- order$total
      order$prices <- c(3, 4, 10)
      c(before, order$total)
    value: c(7, 17)
    cause: The total should follow the current prices. Either it is worked out only once, or it reads a different `prices` from the one in the order.
    wrong: { replace: 'sum(order$prices)', with: 'sum(prices)' }
  - run: |
      lunch <- new_order(c(5, 2))
      dinner <- new_order(20)
      dinner$prices <- c(20, 6)
      c(lunch$total, dinner$total)
    value: c(7, 26)
    cause: Separate orders should share nothing. Make a new environment in each call.
    wrong: { replace: 'order <- new.env()', with: 'order <- globalenv()' }
explanation: The total is never stored, so it can never disagree with the prices. The active fields of R6 classes are made in this way.
