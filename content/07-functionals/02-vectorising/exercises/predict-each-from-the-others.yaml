kind: write
title: Any weighting, called once
task: |
  Write `from_others(x, y, weigh)`. It returns a numeric vector whose element `i` is the weighted mean
  of all the `y` values except `y[i]`. The weight of `y[j]` is `weigh(abs(x[i] - x[j]))`.

  `weigh` is vectorised: given a vector or matrix of distances, it returns their weights in the same
  shape. It is slow to start, so call it only once. There are at least two points.
defines: [from_others]
starter: |
  from_others <- function(x, y, weigh) {

  }
hints:
  - One call has to get every weight, so give `weigh()` the whole matrix of distances.
  - Set the diagonal to zero after weighing. A distance of zero does not have a weight of zero.
  - Divide `drop(w %*% y)` by the row totals of the weights.
solution: |
  from_others <- function(x, y, weigh) {
    w <- weigh(abs(outer(x, x, "-")))
    diag(w) <- 0
    drop(w %*% y) / rowSums(w)
  }
also:
  - |
    from_others <- function(x, y, weigh) {
      w <- weigh(as.matrix(dist(x)))
      sapply(seq_along(x), \(i) weighted.mean(y[-i], w[i, -i]))
    }
checks:
  - cases:
      - run: as.numeric(from_others(c(0, 1, 3), c(10, 20, 50), \(d) 1 / d))
        value: c(27.5, 70 / 3, 16)
      - run: as.numeric(from_others(c(2, 2, 3), c(6, 0, 12), \(d) 2 - d))
        value: c(4, 8, 3)
    cause: Each element must be the weighted mean of the other values. Take absolute distances, give each point no weight in its own row, and divide by that row's total weight.
    wrong: { replace: 'diag(w) <- 0', with: '' }
  - run: dim(from_others(1:3, c(4, 5, 9), dnorm))
    value: 'NULL'
    cause: The result must be a plain vector. `%*%` gives a matrix with one column, which `drop()` flattens.
    wrong: { replace: 'drop(w %*% y)', with: '(w %*% y)' }
  - given: weigh <- function(d) exp(-d)
    run: from_others(1:5, c(3, 1, 4, 1, 5), weigh)
    calls: { weigh: 1 }
    cause: '`weigh()` may be called only once. Give it all the distances together, and keep its result.'
    wrong: |
      from_others <- function(x, y, weigh) {
        sapply(seq_along(x), \(i) weighted.mean(y[-i], weigh(abs(x[i] - x[-i]))))
      }
explanation: With `1 / d` the diagonal starts out infinite, and overwriting it deals with that too. Subtracting each point's own share afterwards would have given `NaN`.
