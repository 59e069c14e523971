kind: repair
title: A van with no parcels
task: |
  A parcel is a numeric vector of the weights of its items. `heavy_load(parcels, limit)` takes a list
  of parcels and returns the total weight of those that weigh more than `limit`, or 0 if there are
  none. It works until the list is empty. Mend it.
defines: [heavy_load]
starter: |
  heavy_load <- function(parcels, limit) {
    weights <- sapply(parcels, sum)
    sum(weights[weights > limit])
  }
hints:
  - Run `sapply(list(), sum)`. What kind of thing comes back?
  - With no results to look at, `sapply()` cannot know that you wanted numbers. `vapply()` can be told.
solution: |
  heavy_load <- function(parcels, limit) {
    weights <- vapply(parcels, sum, numeric(1))
    sum(weights[weights > limit])
  }
also:
  - |
    heavy_load <- function(parcels, limit) {
      sum(unlist(Filter(\(p) sum(p) > limit, parcels)))
    }
checks:
  - cases:
      - run: heavy_load(list(c(4, 3), 5, c(1, 1), 8.5), 5)
        value: '15.5'
      - run: heavy_load(list(c(4, 3), 5), 20)
        value: '0'
    cause: Add up the whole weight of each parcel that is over the limit. One that is exactly at the limit does not count.
    wrong: { replace: 'weights > limit', with: 'weights >= limit' }
  - run: heavy_load(list(), 5)
    value: '0'
    cause: An empty list must give 0. For empty input, `sapply()` returns a list, which `sum()` refuses.
    wrong: starter
explanation: An `if` for the empty list would work too. With `vapply()` the empty list stops being a special case, so there is nothing to remember.
