kind: write
title: A module for distances
task: |
  Make `distance`, a module with exactly two public names, both functions:

  - `distance$to_km(miles)` converts miles to kilometres.
  - `distance$to_miles(km)` converts back.

  A mile is 1.609344 km. Both work on vectors and do not round. The constant must be private, whatever
  you call it. A global variable called `km_per_mile` must neither be created by your code nor affect the
  results.
defines: [distance]
starter: |
  km_per_mile <- 1.609344

  distance <- list()
hints:
  - Move the constant into a `local()` block, and assign the block's value to `distance`.
  - Define both functions in the same block, and end it with a named list of just those two.
solution: |
  distance <- local({
    km_per_mile <- 1.609344
    list(
      to_km = function(miles) miles * km_per_mile,
      to_miles = function(km) km / km_per_mile
    )
  })
also:
  - |
    build <- function(factor) {
      exports <- new.env()
      exports$to_miles <- \(x) x / factor
      exports$to_km <- \(x) x * factor
      exports
    }
    distance <- build(1.609344)
checks:
  - run: sort(as.character(names(distance)))
    value: c("to_km", "to_miles")
    cause: The module must offer these two names and no others. End the block with a named list of the two functions.
    wrong: starter
  - run: distance$to_km(c(1, 250))
    value: c(1.609344, 402.336)
    cause: '`to_km()` must multiply by 1.609344, without rounding.'
    wrong: { replace: 'miles * km_per_mile', with: 'miles / km_per_mile' }
  - run: distance$to_miles(c(16.09344, 804.672))
    value: c(10, 500)
    cause: '`to_miles()` must divide by 1.609344, without rounding.'
    wrong: { replace: 'km / km_per_mile', with: 'km * km_per_mile' }
  - global: km_per_mile <- 2
    run: c(distance$to_km(1), distance$to_miles(1.609344))
    value: c(1.609344, 1)
    cause: A global `km_per_mile` changed the results. Define the constant in the environment where the functions are made.
    wrong: { replace: 'km_per_mile <- 1.609344', with: 'km_per_mile <<- 1.609344' }
  - run: intersect("km_per_mile", ls(globalenv()))
    value: character()
    cause: There is still a global `km_per_mile`. Keep only the definition inside the module.
    wrong: { replace: 'distance <- local({', with: 'km_per_mile <- 1.609344; distance <- local({' }
  - global: |
      for (name in ls(all.names = TRUE)) {
        if (is.numeric(get(name))) assign(name, 2)
      }
    run: c(distance$to_km(1), distance$to_miles(1.609344))
    value: c(1.609344, 1)
    cause: Changing the numbers in the workspace changed the results, so the constant is still a global variable, under another name. Define it inside the module.
    wrong: |
      mile <- 1.609344
      distance <- list(to_km = \(miles) miles * mile, to_miles = \(km) km / mile)
explanation: The list does not contain the constant, yet the constant survives. Both functions enclose the environment that `local()` made, and that keeps it alive.
