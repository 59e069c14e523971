kind: repair
title: A new default, and a lost variable
task: |
  `with_default(f, name, value)` should return a function like `f`, except that the argument called
  `name` has the number `value` as its default. It works for simple functions, but a function made by
  a factory can no longer find the factory's variables. Mend it, so that it shares them with `f`.
defines: [with_default]
starter: |
  with_default <- function(f, name, value) {
    arguments <- formals(f)
    arguments[[name]] <- value
    as.function(c(arguments, body(f)))
  }
hints:
  - A function has three parts. Which one is not being carried over?
  - Give `as.function()` an `envir`, or change the copy in `f` with `formals<-` and return that.
solution: |
  with_default <- function(f, name, value) {
    formals(f)[[name]] <- value
    f
  }
also:
  - |
    with_default <- function(f, name, value) {
      arguments <- formals(f)
      arguments[[name]] <- value
      as.function(c(arguments, body(f)), envir = environment(f))
    }
checks:
  - run: |
      cost <- function(n, each = 2, post = 1) n * each + post
      dearer <- with_default(cost, "each", 5)
      c(dearer(10), dearer(10, 3), cost(10))
    value: c(51, 31, 21)
    cause: The new function must have the new default, which a caller can still override, and be otherwise the same.
    wrong: { replace: '[[name]]', with: '$name' }
  - cases:
      - run: |
          make_tax <- function(rate) function(price) price * rate
          with_default(make_tax(0.2), "price", 50)()
        value: '10'
      - run: |
          make_adder <- function(value) function(x = 0) x + value
          with_default(make_adder(100), "x", 1)()
        value: '101'
    cause: The new function must enclose the same environment as `f`. By default, `as.function()` gives it the frame of `with_default()`.
    wrong: starter
  - run: |
      make_total <- function(total) function(by) total <<- total + by
      add <- make_total(0)
      add_five <- with_default(add, "by", 5)
      add(1)
      add_five()
    value: '6'
    cause: The new function must share the factory's variables with `f`. Give it the environment itself, and not a copy.
    wrong: { replace: 'formals(f)[[name]] <- value', with: 'formals(f)[[name]] <- value; environment(f) <- list2env(as.list(environment(f)))' }
equivalent:
  - mutant: '[[ to [: formals(f)[[name]]'
    why: Both store one number in one element.
explanation: The faulty version enclosed the frame of `with_default()`. A closure that used a variable called `value` or `name` would have found the wrong one there, and given a wrong answer with no error.
