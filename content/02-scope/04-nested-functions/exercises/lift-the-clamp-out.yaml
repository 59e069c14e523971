kind: write
title: Lift the helper out
task: |
  You want to test `clamp()` by itself. Make it a top-level function `clamp(x, low, high)`, which
  returns the numeric vector `x` with anything below `low` raised to `low` and anything above `high`
  lowered to `high`.

  `clamped_mean(readings, low, high)` must still return the mean of the clamped readings.
defines: [clamp, clamped_mean]
starter: |
  clamped_mean <- function(readings, low, high) {
    clamp <- function(x) {
      pmin(pmax(x, low), high)
    }
    mean(clamp(readings))
  }
hints:
  - Which names in the body of `clamp()` come from the frame around it? At the top level it will not see them.
  - Add `low` and `high` to its arguments, and pass them in the call as well.
solution: |
  clamp <- function(x, low, high) {
    pmin(pmax(x, low), high)
  }

  clamped_mean <- function(readings, low, high) {
    mean(clamp(readings, low, high))
  }
also:
  - |
    clamped_mean <- function(readings, low, high) {
      readings |> clamp(low = low, high = high) |> mean()
    }
    clamp <- function(x, low, high) {
      x[x < low] <- low
      x[x > high] <- high
      x
    }
checks:
  - cases:
      - run: clamp(c(-5, 3, 40), 0, 10)
        value: c(0, 3, 10)
      - run: clamp(c(2.5, 1, 2), low = 1.5, high = 2)
        value: c(2, 1.5, 2)
    cause: '`clamp()` should keep each value between the two limits, which it now needs as arguments.'
    wrong: { replace: 'function(x, low, high)', with: 'function(x)' }
  - cases:
      - run: clamped_mean(c(-5, 2, 40), 0, 10)
        value: '4'
      - run: clamped_mean(c(1, 100), 20, 30)
        value: '25'
    cause: '`clamped_mean()` should give the mean of the clamped readings. It has to pass its limits on to `clamp()`.'
    wrong: { replace: 'clamp(readings, low, high)', with: 'clamp(readings)' }
explanation: The helper always had three inputs. Moving it out made you write them down, which is a good way to discover what a long nested function really depends on.
