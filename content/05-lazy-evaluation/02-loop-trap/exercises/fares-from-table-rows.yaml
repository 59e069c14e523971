kind: repair
title: Every journey at the taxi rate
task: |
  `fare_functions(tariffs)` takes a data frame with columns `mode`, `base` and `per_km`. It should return
  a list of functions, named by `mode`, each giving `base + per_km * km` for its own row. At present they
  all charge the fare in the last row. Mend it, for any table with at least one row.
defines: [fare_functions]
setup: |
  tariffs <- data.frame(
    mode = c("bus", "train", "taxi"),
    base = c(2, 3, 5),
    per_km = c(0.1, 0.25, 2)
  )
starter: |
  fare_functions <- function(tariffs) {
    fares <- list()
    for (i in seq_len(nrow(tariffs))) {
      row <- tariffs[i, ]
      fares[[row$mode]] <- function(km) {
        row$base + row$per_km * km
      }
    }
    fares
  }
hints:
  - Copying the row into `row` looks like a cure. How many variables called `row` are there?
  - Each function needs an environment of its own. One call for each row would provide that.
  - Use `Map()` over `tariffs$base` and `tariffs$per_km` with a function that returns a function, then set the names.
solution: |
  fare_functions <- function(tariffs) {
    make_fare <- function(base, per_km) {
      function(km) base + per_km * km
    }
    fares <- Map(make_fare, tariffs$base, tariffs$per_km)
    names(fares) <- tariffs$mode
    fares
  }
also:
  - |
    fare_functions <- function(tariffs) {
      fares <- list()
      for (i in seq_len(nrow(tariffs))) {
        fares[[tariffs$mode[i]]] <- local({
          row <- tariffs[i, ]
          function(km) row$base + row$per_km * km
        })
      }
      fares
    }
  - |
    fare_functions <- function(tariffs) {
      rows <- split(tariffs, tariffs$mode)
      lapply(rows, \(row) \(km) row$base + row$per_km * km)
    }
checks:
  - run: sort(names(fare_functions(tariffs)))
    value: c("bus", "taxi", "train")
    cause: The list should have one function for each row, named by its `mode`.
    wrong: { replace: 'names(fares) <- tariffs$mode', with: '' }
  - cases:
      - run: |
          fares <- fare_functions(tariffs)
          unname(c(fares$bus(10), fares$train(10), fares$taxi(10)))
        value: c(3, 5.5, 25)
      - run: |
          fares <- fare_functions(data.frame(
            mode = c("ferry", "bike"), base = c(7, 1), per_km = c(3, 0.5)
          ))
          unname(c(fares$ferry(2), fares$bike(4)))
        value: c(13, 3)
      - run: unname(fare_functions(tariffs[2, ])$train(4))
        value: '4'
    cause: Each function should give `base + per_km * km` for its own row. If they all use the last row, they share a variable or hold unforced promises.
    wrong: starter
explanation: A variable assigned in the body of a loop is shared just as the loop's own variable is. Putting the loop inside a function only moves the shared variable from the global environment to that function's one frame.
