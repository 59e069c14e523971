kind: repair
title: Labels that drift
task: |
  `make_labeller(prefix, unit)` should return a function that labels numbers using the prefix and unit
  as they were when it was made. The last line here should give `"Depth: 3 m"`. Mend the factory, so
  that changing the variables passed to it has no effect afterwards.
defines: [make_labeller]
starter: |
  make_labeller <- function(prefix, unit) {
    function(x) paste0(prefix, ": ", x, " ", unit)
  }

  what <- "Depth"
  measure <- "m"
  label_depth <- make_labeller(what, measure)

  what <- "Mass"
  measure <- "kg"
  label_depth(3)
hints:
  - When does anything first need the value of `prefix`? What is `what` by then?
  - Have the factory evaluate both arguments before it returns. `force()` takes one at a time.
solution: |
  make_labeller <- function(prefix, unit) {
    force(prefix)
    force(unit)
    function(x) paste0(prefix, ": ", x, " ", unit)
  }
also:
  - |
    make_labeller <- function(prefix, unit) {
      before <- paste0(prefix, ":")
      after <- unit
      \(x) paste(before, x, after)
    }
checks:
  - run: |
      speed <- make_labeller("Speed", "mph")
      age <- make_labeller("Age", "years")
      c(speed(c(30, 70)), age(9))
    value: |
      c("Speed: 30 mph", "Speed: 70 mph", "Age: 9 years")
    cause: Each labeller must still join its own prefix, a colon, each number and its own unit, with the same spacing as before.
    wrong: { replace: 'paste0', with: 'paste' }
  - run: |
      title <- "Time"
      label <- make_labeller(title, "s")
      title <- "Cost"
      label(8)
    value: |
      "Time: 8 s"
    cause: The prefix was read too late. The factory has to evaluate `prefix` itself, outside the inner function.
    wrong: starter
  - run: |
      symbol <- "s"
      label <- make_labeller("Time", symbol)
      symbol <- "h"
      label(8)
    value: |
      "Time: 8 s"
    cause: The unit was read too late. Each argument is evaluated separately, so the factory has to evaluate `unit` too.
    wrong: { replace: 'force(unit)', with: '' }
explanation: This bug hides from testing. Call the labeller once before changing the variables and it works for ever, because that first call fixes both values.
