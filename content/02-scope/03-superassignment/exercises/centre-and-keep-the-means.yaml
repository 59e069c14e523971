kind: write
title: Keep the means too
task: |
  `centre_all(groups)` takes a named list of one or more numeric vectors and subtracts from each its
  own mean. At present it throws the means away. Make it return a list with two parts:

  - `centred`, the list of centred vectors
  - `means`, a numeric vector of the means

  Both carry the names of `groups`. It must not create or change a global variable.
defines: [centre_all]
starter: |
  centre_all <- function(groups) {
    lapply(groups, function(x) {
      middle <- mean(x)
      x - middle
    })
  }
hints:
  - Let the inner function return both of its results, in a list.
  - Store what `lapply()` returns. Then use `lapply()` to collect the centred vectors and `sapply()` to collect the means.
solution: |
  centre_all <- function(groups) {
    results <- lapply(groups, function(x) {
      middle <- mean(x)
      list(centred = x - middle, middle = middle)
    })
    list(
      centred = lapply(results, \(result) result$centred),
      means = sapply(results, \(result) result$middle)
    )
  }
also:
  - |
    centre_all <- function(groups) {
      means <- vapply(groups, mean, numeric(1))
      list(means = means, centred = Map(`-`, groups, means))
    }
checks:
  - cases:
      - run: centre_all(list(a = c(1, 3), b = c(10, 20, 60)))$centred
        value: list(a = c(-1, 1), b = c(-20, -10, 30))
      - run: centre_all(list(am = c(2, 6), pm = c(9, 7)))$centred
        value: list(am = c(-2, 2), pm = c(1, -1))
    cause: The part called `centred` should be a named list with each vector minus its own mean. `lapply()` always gives a list, whereas `sapply()` may not.
    wrong: starter
  - cases:
      - run: centre_all(list(a = c(1, 3), b = c(10, 20, 60)))$means
        value: c(a = 2, b = 30)
      - run: centre_all(list(only = 4.5))$means
        value: c(only = 4.5)
    cause: The part called `means` should be a numeric vector with the names of `groups`. Return each mean from the inner function, since a plain `<-` there is lost, and collect them with `sapply()`, which keeps names.
    wrong: { replace: 'means = sapply', with: 'means = lapply' }
  - run: centre_all(list(x = c(0.5, 8), y = 71))
    globals: unchanged
    cause: A global variable was created or changed, probably by a `<<-` that found no binding in `centre_all()`.
    wrong: { replace: 'middle <- mean', with: 'middle <<- mean' }
explanation: Each call hands over everything that it worked out, and `lapply()` keeps the names and the order for you. A third result would be one more element, with no new variable to set up or reset.
