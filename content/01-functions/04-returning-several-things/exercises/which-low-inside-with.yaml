kind: diagram
title: Inside with()
task: Line 7 is about to read `low`. Point at the one that R will use.
code: |
  limits <- function(x) {
    list(low = min(x), high = max(x))
  }
  low <- 0
  result <- limits(c(4, 9, 2))
  with(result, {
    high - low
  })
pause: { line: 7 }
ask: { lookup: low }
misconception: one-flat-environment
feedback: Line 7 is not running at the console. `with()` has made a box from the list, and R looks there first.
explanation: The list's `low` is found first, so the result is 7. If the list had no `low`, R would go on to the one at the console without a word, so check your spelling inside `with()`.
