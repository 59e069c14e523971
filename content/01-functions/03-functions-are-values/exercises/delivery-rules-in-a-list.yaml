kind: write
title: A list of delivery rules
task: |
  Make a list called `delivery` that holds three functions. Each takes the total of one order and returns
  the charge for delivering it.

  - `collect` is always 0.
  - `standard` is 0 for a total of 50 or more, and otherwise 4.
  - `express` is a tenth of the total, but at least 8.
defines: [delivery]
starter: |
  delivery <- list(
    collect = \(total) 0
  )
hints:
  - Add two more elements in the form `name = \(total) ...`, with commas between them.
  - '`if (test) yes else no` can be the whole body of a function. For `express`, you could also use `max()`.'
solution: |
  delivery <- list(
    collect = \(total) 0,
    standard = \(total) if (total >= 50) 0 else 4,
    express = \(total) max(total / 10, 8)
  )
also:
  - |
    express <- function(x) {
      if (x < 80) return(8)
      0.1 * x
    }
    delivery <- list(express = express, standard = function(x) 4 * (x < 50))
    delivery$collect <- function(...) 0
checks:
  - run: c(delivery$collect(5), delivery$collect(500))
    value: c(0, 0)
    cause: '`delivery$collect` should be a function that gives 0 for any total.'
    wrong: { replace: 'collect = \(total) 0', with: 'collect = 0' }
  - run: sapply(c(12, 49.99, 50, 200), delivery$standard)
    value: c(4, 4, 0, 0)
    cause: '`delivery$standard` should be a function that gives 4 below 50, and 0 from 50 upwards.'
    wrong: { replace: '>= 50', with: '> 50' }
  - run: sapply(c(20, 80, 85, 300), delivery$express)
    value: c(8, 8, 8.5, 30)
    cause: '`delivery$express` should be a function that gives the larger of 8 and a tenth of the total.'
    wrong: { replace: 'max(', with: 'min(' }
explanation: Because the rules are data, you can work on them all at once. `sapply(delivery, \(rule) rule(60))` quotes every option for one order.
