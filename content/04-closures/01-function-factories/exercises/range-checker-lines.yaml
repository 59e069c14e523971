kind: order
title: A range checker
task: |
  Arrange the lines to define `make_range_check(low, high)`. It returns a function that says, for each
  element of a vector, whether it lies between `low` and `high` inclusive. If `low` is above `high`,
  `make_range_check()` itself must stop with an error. Some lines are not needed.
defines: [make_range_check]
hints:
  - The inner function takes only the vector. It finds the limits in the frame where it was made.
  - A test placed inside the inner function would not run until that function is called.
solution: |
  make_range_check <- function(low, high) {
    stopifnot(low <= high)
    function(x) {
      x >= low & x <= high
    }
  }
decoys:
  - function(x, low, high) {
  - x >= low && x <= high
also:
  - |
    make_range_check <- function(low, high) {
      if (low > high) stop("the limits are the wrong way round")
      \(values) !(values < low | values > high)
    }
checks:
  - cases:
      - run: make_range_check(1, 5)(c(0, 1, 3, 5, 6))
        value: c(FALSE, TRUE, TRUE, TRUE, FALSE)
      - run: make_range_check(7, 7)(c(7, 8))
        value: c(TRUE, FALSE)
    cause: The factory must return a function of `x` alone, which gives one answer for each element. An inner argument called `low` would mask the factory's, and `&&` is for single values.
    wrong: { replace: 'function(x) {', with: 'function(x, low, high) {' }
  - run: make_range_check(5, 1)
    error: true
    cause: Bad limits must be refused when the checker is made. Test them in the factory, before the inner function.
    wrong: |
      make_range_check <- function(low, high) {
        function(x) {
          stopifnot(low <= high)
          x >= low & x <= high
        }
      }
explanation: The inner function uses the outer arguments freely, and can trust them, because they were tested on the way in. The error also appears at the line that made the mistake, instead of at some later call.
