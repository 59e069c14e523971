kind: repair
title: A quicksort that half works
task: |
  `quick_sort(x)` should return the numeric vector `x` in increasing order, keeping any repeats. `x` has
  no `NA`s and may be empty. It splits the values around the first one correctly, but the two sides
  come back unsorted. Mend it.
defines: [quick_sort]
starter: |
  quick_sort <- function(x) {
    if (length(x) <= 1) return(x)
    pivot <- x[1]
    rest <- x[-1]
    lower <- rest[rest < pivot]
    upper <- rest[rest >= pivot]
    quick_sort(lower)
    quick_sort(upper)
    c(lower, pivot, upper)
  }

  quick_sort(c(5, 9, 3, 7, 1))
hints:
  - Does `quick_sort(lower)` change `lower`?
  - Each recursive call returns a sorted vector. Assign it, or use it directly in the last line.
solution: |
  quick_sort <- function(x) {
    if (length(x) <= 1) return(x)
    pivot <- x[1]
    rest <- x[-1]
    lower <- quick_sort(rest[rest < pivot])
    upper <- quick_sort(rest[rest >= pivot])
    c(lower, pivot, upper)
  }
also:
  - |
    quick_sort <- function(x) {
      if (length(x) < 2) x else c(
        quick_sort(x[x < x[1]]), x[x == x[1]], quick_sort(x[x > x[1]])
      )
    }
checks:
  - cases:
      - run: quick_sort(c(5, 9, 3, 7, 1))
        value: c(1, 3, 5, 7, 9)
      - run: quick_sort(c(0.5, -2, -8, 4, -1, 30, 12))
        value: c(-8, -2, -1, 0.5, 4, 12, 30)
    cause: The result is not the sorted vector. A recursive call returns a sorted version of its side, and both of those results must be kept.
    wrong: starter
  - cases:
      - run: quick_sort(c(2, 1, 2, 1))
        value: c(1, 1, 2, 2)
      - run: length(quick_sort(numeric(0)))
        value: '0'
    cause: The result should have exactly the values that went in, with all their repeats.
    wrong: { replace: 'rest >= pivot', with: 'rest > pivot' }
equivalent:
  - mutant: '<= to <: length(x) <= 1'
    why: A single value becomes the pivot between two empty sides.
explanation: A function that calls itself gets no special access to its own variables. Each call has its own `x`, `lower` and `upper`, and results travel between them only by being returned.
