kind: order
title: Read it once, and not before
task: |
  `read_prices()` is slow. Arrange the lines to define `prices()`, which returns what `read_prices()`
  returns. The first call of `prices()` reads the prices, and no later call does. Calling it
  creates or changes no global variable. Some lines are not needed.
defines: [prices]
setup: |
  read_prices <- function() c(tea = 2, cake = 3.5)
hints:
  - The variable that holds the result must be created once, outside the function, with a value that means “not yet”.
  - Inside the function, fill that variable if it is still empty. The assignment has to reach the enclosing environment.
solution: |
  prices <- local({
    stored <- NULL
    function() {
      if (is.null(stored)) stored <<- read_prices()
      stored
    }
  })
decoys:
  - stored <- read_prices()
  - if (is.null(stored)) stored <- read_prices()
also:
  - |
    prices <- (function(table) function() table)(read_prices())
checks:
  - run: prices()
    value: c(tea = 2, cake = 3.5)
    cause: '`prices()` must return the prices. Fill `stored` if need be, and then make it the last value.'
    wrong: { replace: 'is.null(stored)', with: 'FALSE' }
  - run: list(prices(), prices(), prices())[[3]]
    value: c(tea = 2, cake = 3.5)
    calls: { read_prices: 1 }
    cause: The first call must read the prices, and later calls must return the stored ones. Set `stored` to `NULL` outside the function, and fill it from inside with `<<-`.
    wrong: { replace: '<<-', with: '<-' }
  - run: prices()
    globals: unchanged
    cause: The stored prices must not be a global variable. Create `stored` inside `local()`.
    wrong: { replace: 'stored <- NULL', with: 'stored <<- NULL' }
explanation: Any number of functions can now call `prices()`, in any order. None of them has to know whether it is the first.
