kind: write
title: A factory for powers
task: |
  Write `make_power(p)`. It returns a function that takes a numeric vector and raises each element to a
  power, so `make_power(2)(c(3, 4))` is `c(9, 16)`.

  The power is the value that `p` had when `make_power()` was called, whatever happens afterwards.
defines: [make_power]
starter: |
  make_power <- function(p) {

  }
hints:
  - The last expression in `make_power()` should be a function of one argument. The operator `^` works on a whole vector.
  - Try `n <- 2; square <- make_power(n); n <- 3; square(5)`. When does your code first need the value of `p`?
  - Use `p` before you return the inner function. `force(p)` does that.
solution: |
  make_power <- function(p) {
    force(p)
    function(x) x^p
  }
also:
  - |
    make_power = \(p) {
      exponent = p
      \(values) vapply(values, \(value) value**exponent, numeric(1))
    }
  - |
    make_power <- function(p) eval(bquote(function(x) x^.(p)))
checks:
  - run: make_power(2) |> is.function()
    value: 'TRUE'
    cause: '`make_power()` should return a function. Make one the last expression in its body.'
    wrong: starter
  - cases:
      - run: make_power(2)(5)
        value: '25'
      - run: make_power(3)(-2)
        value: '-8'
      - run: make_power(0.5)(49)
        value: '7'
      - run: make_power(-1)(4)
        value: '0.25'
      - run: make_power(0)(6)
        value: '1'
    cause: The returned function should raise its argument to the power `p`, which may also be zero, negative or a fraction.
    wrong: { replace: 'x^p', with: 'p^x' }
  - cases:
      - run: make_power(2)(c(3, 4, -1.5))
        value: c(9, 16, 2.25)
      - run: make_power(3)(1:4)
        value: c(1, 8, 27, 64)
    cause: The returned function should take a whole vector, and give a numeric vector with each element raised to the power.
    wrong: { replace: 'x^p', with: 'x[1]^p' }
  - cases:
      - run: |
          n <- 2
          square <- make_power(n)
          n <- 3
          square(5)
        value: '25'
      - run: |
          n <- 3
          cube <- make_power(n)
          rm(n)
          cube(2)
        value: '8'
    cause: The power should be the value that `p` had when `make_power()` was called. Most likely `p` is still an unforced promise when the factory returns, so it is read too late.
    wrong: { replace: 'force(p)', with: '' }
  - run: |
      square <- make_power(2)
      cube <- make_power(3)
      c(square(2), cube(2), square(3), cube(3))
    value: c(4, 8, 9, 27)
    cause: Each function should keep the power that it was made with. Here another call has changed it, so it is probably stored somewhere shared, or overwritten.
    wrong: |
      make_power <- function(p) {
        exponent <<- p
        function(x) x^exponent
      }
explanation: Without `force(p)` the factory still passes any test that gives it a constant, such as `make_power(2)`, because a constant means the same whenever it is read. To test a factory, pass it a variable and change that variable before the first call.
