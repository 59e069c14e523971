kind: write
title: Compare the offers
task: |
  Write two functions.

  - `loan(amount, rate)` returns a one-row data frame with the columns `rate`, `interest` (the amount
    times the rate) and `total` (the amount plus the interest).
  - `compare_loans(amount, rates)` takes one or more rates and returns a data frame with the same
    columns and a row for each rate, in the order given.
defines: [loan, compare_loans]
starter: |
  loan <- function(amount, rate) {

  }

  compare_loans <- function(amount, rates) {

  }
hints:
  - In `loan()`, work out the interest and end with `data.frame(rate = rate, ...)`.
  - In `compare_loans()`, use `lapply()` to call `loan()` for each rate, then stack the list of rows.
solution: |
  loan <- function(amount, rate) {
    interest <- amount * rate
    data.frame(
      rate = rate,
      interest = interest,
      total = amount + interest
    )
  }

  compare_loans <- function(amount, rates) {
    rows <- lapply(rates, \(rate) loan(amount, rate))
    do.call(rbind, rows)
  }
also:
  - |
    loan <- function(amount, rate) {
      data.frame(total = amount * (1 + rate), rate, interest = amount * rate)
    }
    compare_loans <- function(amount, rates) loan(amount, rates)
checks:
  - run: class(loan(200, 0.1))
    value: '"data.frame"'
    cause: '`loan()` should return a data frame.'
    wrong: { replace: 'data.frame(', with: 'list(' }
  - given: columns <- c("rate", "interest", "total")
    run: as.list(loan(200, 0.1)[columns])
    value: list(rate = 0.1, interest = 20, total = 220)
    cause: The one row should hold the rate, the interest and the total, under those names.
    wrong: { replace: 'amount + interest', with: 'amount' }
  - run: class(compare_loans(50, c(0.2, 0.1)))
    value: '"data.frame"'
    cause: '`compare_loans()` should return one data frame. `do.call(rbind, rows)` makes one from a list of rows.'
    wrong: { replace: 'do.call(rbind, rows)', with: 'rows' }
  - cases:
      - given: columns <- c("rate", "interest", "total")
        run: as.list(compare_loans(50, c(0.2, 0, 0.1))[columns])
        value: list(rate = c(0.2, 0, 0.1), interest = c(10, 0, 5), total = c(60, 50, 55))
      - given: columns <- c("rate", "interest", "total")
        run: as.list(compare_loans(80, 0.5)[columns])
        value: list(rate = 0.5, interest = 40, total = 120)
    cause: There should be one row for each rate, in the order given, with the same columns as `loan()` gives.
    wrong: { replace: 'lapply(rates,', with: 'lapply(sort(rates),' }
explanation: This `loan()` uses only arithmetic, so passing it all the rates at once would work too. Stacking rows is the method that still works when each row needs an `if`, a model or a file.
