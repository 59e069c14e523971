kind: write
title: Pay for a whole team
task: |
  Write `weekly_pay(hours, rate)`. `hours` is a vector with one element for each worker, and the result
  is the vector of their pay. The first 40 hours are paid at `rate`, and any more at 1.5 times `rate`.

  `rate` is either one number for everybody or one for each worker. Any other length must be an error.
defines: [weekly_pay]
starter: |
  weekly_pay <- function(hours, rate) {

  }
hints:
  - '`pmax()` can give each worker''s overtime, with 0 for those who did none.'
  - Arithmetic copes with both of the allowed lengths. It also accepts two rates for four workers, so test `length(rate)` first, with `stopifnot()`.
solution: |
  weekly_pay <- function(hours, rate) {
    stopifnot(length(rate) == 1 || length(rate) == length(hours))
    overtime <- pmax(hours - 40, 0)
    (hours + 0.5 * overtime) * rate
  }
also:
  - |
    weekly_pay <- function(hours, rate) {
      if (!length(rate) %in% c(1, length(hours))) stop("Wrong number of rates")
      ifelse(hours > 40, 40 * rate + (hours - 40) * 1.5 * rate, hours * rate)
    }
checks:
  - run: weekly_pay(c(30, 40, 44, 0), 10)
    value: c(300, 400, 460, 0)
    cause: Each worker gets `rate` for up to 40 hours and 1.5 times that for the rest. `if` and `max()` do not work element by element; `ifelse()` and `pmax()` do.
    wrong: { replace: 'pmax', with: 'max' }
  - run: weekly_pay(c(50, 20, 41), c(10, 12, 20))
    value: c(550, 240, 830)
    cause: With one rate for each worker, each must be paid at their own.
    wrong: { replace: 'overtime) * rate', with: 'overtime) * rate[1]' }
  - cases:
      - run: weekly_pay(c(30, 40, 44, 10), c(10, 12))
        error: true
      - run: weekly_pay(30, c(10, 12))
        error: true
    cause: Any other number of rates must be an error. Recycling accepts these without a word, so compare the lengths yourself.
    wrong: { replace: 'length(rate) == length(hours)', with: 'TRUE' }
  - run: weekly_pay(c(30, 40), numeric(0))
    error: true
    cause: An empty `rate` is another length too, and must be an error. Arithmetic with it silently gives an empty result.
    wrong: { replace: 'length(rate) == 1', with: 'length(rate) <= 1' }
explanation: The guard allows the one kind of recycling that cannot be misread, and refuses the rest. The tidyverse applies the same rule throughout.
