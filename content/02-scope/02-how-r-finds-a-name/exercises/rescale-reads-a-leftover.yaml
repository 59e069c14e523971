kind: repair
title: It worked on my data
task: |
  `rescale(values)` should map a numeric vector on to the range 0 to 1, with its smallest value at 0,
  its largest at 1 and the rest in proportion. The vector has no `NA`s and at least two different
  values. The function is right for `heights` and wrong for other data. Make its result depend on its
  argument alone.
defines: [rescale]
starter: |
  heights <- c(150, 165, 180)
  low <- min(heights)
  high <- max(heights)

  rescale <- function(values) {
    lowest <- min(values)
    highest <- max(values)
    (values - lowest) / (highest - low)
  }

  rescale(heights)
hints:
  - Delete the lines that create `low` and `high`, and run it again.
  - Every variable on the function's last line should be an argument or be assigned above it in the body.
solution: |
  rescale <- function(values) {
    lowest <- min(values)
    highest <- max(values)
    (values - lowest) / (highest - lowest)
  }
also:
  - |
    low <- 150
    rescale <- function(values) {
      shifted <- values - min(values)
      shifted / max(shifted)
    }
    rescale(c(150, 165, 180))
checks:
  - cases:
      - run: rescale(c(2, 4, 10))
        value: c(0, 0.25, 1)
      - global: |
          low <- 1000
          high <- 2000
          heights <- c(1000, 2000)
        run: rescale(c(5, -5, 0))
        value: c(1, 0, 0.5)
    cause: The smallest value should become 0 and the largest 1, for any data. Look for a name in the body that is neither an argument nor a local variable.
    wrong: starter
explanation: The leftover `low` was right for exactly one data set, the one used to test the function. Deleting the scratch variables turned a wrong answer into an error that named the culprit.
