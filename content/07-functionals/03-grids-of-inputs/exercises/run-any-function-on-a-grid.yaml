kind: write
title: Any function, any grid
task: |
  Write `run_grid(f, values)`. `values` is a named list of numeric or character vectors, one for each
  argument of `f` that is to be set, in any order. `f` takes single values and returns one number.

  Return the data frame of all combinations, in the order that `expand.grid()` gives, with what `f`
  returned for each row in an extra column, `result`. Strings must reach `f` as strings.
defines: [run_grid]
starter: |
  run_grid <- function(f, values) {

  }
hints:
  - '`expand.grid()` accepts a single list of vectors, as well as separate ones.'
  - You do not know the names of the columns, so build the call to `mapply()` with `do.call()`. Or call `do.call(f, ...)` once for each row.
solution: |
  run_grid <- function(f, values) {
    grid <- expand.grid(values, stringsAsFactors = FALSE)
    grid$result <- do.call(mapply, c(list(FUN = f), grid))
    grid
  }
also:
  - |
    run_grid <- function(f, values) {
      g <- do.call(expand.grid, c(values, stringsAsFactors = FALSE))
      cbind(g, result = sapply(seq_len(nrow(g)), \(i) do.call(f, g[i, , drop = FALSE])))
    }
checks:
  - run: |
      grid <- run_grid(\(a, b) max(a, b), list(a = c(1, 5), b = 2:3))
      paste(grid$a, grid$b, grid$result)
    value: c("1 2 2", "5 2 5", "1 3 3", "5 3 5")
    cause: The result must hold every combination, and a column `result` from one call of `f` for each row.
    wrong: { replace: 'do.call(mapply, c(list(FUN = f), grid))', with: 'do.call(f, grid)' }
  - cases:
      - run: unname(run_grid(\(x, y, z) x - y * z, list(z = 1:2, x = 10, y = 3))$result)
        value: c(7, 4)
      - run: unname(run_grid(\(x = 1, y) x / y, list(y = c(2, 4)))$result)
        value: c(0.5, 0.25)
    cause: The values must be matched to the arguments of `f` by name, however many there are. With a single column, `grid[i, ]` loses the name unless you add `drop = FALSE`.
    wrong: { replace: 'f), grid)', with: 'f), unname(as.list(grid)))' }
  - run: unname(run_grid(\(word, n) nchar(word) * n, list(word = c("oak", "rowan"), n = 2))$result)
    value: c(6, 10)
    cause: Strings must reach `f` as strings. `expand.grid()` makes them factors by default, and `apply()` over rows makes the numbers strings too.
    wrong: { replace: 'FALSE', with: 'TRUE' }
explanation: Inputs and results end up side by side in one table, which is the form that sorting, plotting and `aggregate()` all want.
