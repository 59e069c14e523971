kind: repair
title: Every pair from two lists
task: |
  `pair_table(xs, ys, f)` takes two non-empty lists, and a function of two arguments that returns one
  number. It should return a numeric matrix with `f(xs[[i]], ys[[j]])` in row `i` and column `j`. Where
  a list has names, they label its rows or columns. Mend it.
defines: [pair_table]
starter: |
  pair_table <- function(xs, ys, f) {
    outer(xs, ys, f)
  }
hints:
  - What does `f` receive at present, and how many times?
  - Give `outer()` a function that takes two long lists and calls `f` on each pair of their elements.
solution: |
  pair_table <- function(xs, ys, f) {
    outer(xs, ys, function(x, y) mapply(f, x, y))
  }
also:
  - |
    pair_table <- function(xs, ys, f) outer(xs, ys, Vectorize(f))
  - |
    pair_table <- function(xs, ys, f) {
      out <- matrix(0, length(xs), length(ys), dimnames = list(names(xs), names(ys)))
      for (i in seq_along(xs)) for (j in seq_along(ys)) out[i, j] <- f(xs[[i]], ys[[j]])
      out
    }
checks:
  - cases:
      - given: |
          xs <- list(diag(2), matrix(1:4, 2))
          ys <- list(diag(2), 2 * diag(2), matrix(0, 2, 2))
        run: unname(pair_table(xs, ys, \(a, b) sum(a - b)))
        value: rbind(c(0, -2, 2), c(8, 6, 10))
      - run: unname(pair_table(list(1:3), list(2:9, 7), \(a, b) sum(a %in% b)))
        value: cbind(2, 0)
    cause: The result must be a numeric matrix, with a row for each element of `xs` and a column for each of `ys`. `f` must get one element of each at a time, and `outer()` alone gives it two whole lists.
    wrong: starter
  - cases:
      - run: dimnames(pair_table(list(ann = 1, bo = 2), list(cy = 3, di = 4), \(a, b) a + b))
        value: list(c("ann", "bo"), c("cy", "di"))
      - run: colnames(pair_table(list(1, 2), list(cy = 3, di = 4), \(a, b) a + b))
        value: c("cy", "di")
    cause: The names of `xs` must label the rows, and those of `ys` the columns, even if only one list has names.
    wrong: { replace: 'outer(xs,', with: 'outer(unname(xs),' }
explanation: '`outer()` still does the useful part, which is making the pairs, shaping the result and labelling it. All that it lacked was the loop.'
