kind: repair
title: Shares that do not add up
task: |
  `column_shares(counts)` takes a matrix of positive numbers, of any shape. It should return a matrix of
  the same shape, with each number divided by the total of its own column. It gives no error, but the
  columns of its result do not add up to 1. Mend it.
defines: [column_shares]
starter: |
  column_shares <- function(counts) {
    counts / colSums(counts)
  }
hints:
  - The totals are recycled down the first column, and then on into the second. Which total should the whole first column get?
  - Repeat each total once for every row, or use `sweep()`.
solution: |
  column_shares <- function(counts) {
    counts / rep(colSums(counts), each = nrow(counts))
  }
also:
  - |
    column_shares <- function(counts) t(t(counts) / colSums(counts))
  - |
    column_shares <- function(counts) sweep(counts, 2, colSums(counts), "/")
  - |
    column_shares <- function(counts) scale(counts, center = FALSE, scale = colSums(counts))
checks:
  - run: column_shares(cbind(c(1, 3), c(2, 8)))[, ]
    value: cbind(c(0.25, 0.75), c(0.2, 0.8))
    cause: Each number must be divided by the total of its own column. Recycling, like `rep(times = )`, deals the totals out down the columns.
    wrong: starter
  - cases:
      - run: column_shares(cbind(c(1, 1, 2), c(5, 3, 2)))[, ]
        value: cbind(c(0.25, 0.25, 0.5), c(0.5, 0.3, 0.2))
      - run: dim(column_shares(cbind(4, 7, 2)))
        value: c(1, 3)
      - run: column_shares(cbind(4, 7, 2))[1, ]
        value: c(1, 1, 1)
    cause: The result must be a matrix of the same shape, whatever that is. Each total is needed once for every row, and `apply()` turns a single row into a plain vector.
    wrong: { replace: 'nrow(counts)', with: 'ncol(counts)' }
  - run: column_shares(cbind(c(1, 3)))[, 1]
    value: c(0.25, 0.75)
    cause: A matrix with one column must work too. It has a single total, and `diag()` takes a single number as a size.
    wrong: |
      column_shares <- function(counts) counts %*% diag(1 / colSums(counts))
explanation: '`counts / rowSums(counts)` is right for rows, which is why its twin for columns looks right too. Test such code on a small matrix whose totals differ.'
