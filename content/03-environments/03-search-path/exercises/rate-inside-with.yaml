kind: diagram
title: Not a column
task: Line 5 is about to read `rate`. Point at the binding that R will use.
code: |
  rate <- 9
  postage <- function(parcels) {
    rate <- 2
    with(parcels, {
      kilos * rate
    })
  }
  postage(list(kilos = c(1, 4), rates = c(5, 5)))
pause: { line: 5 }
ask: { lookup: rate }
misconception: search-stays-in-the-named-environment
feedback: The search starts among the columns, and a name has to match exactly. If it is not there, follow the parent arrow.
explanation: The data has `rates` but no `rate`, so the search moves on to the frame that `with()` was called from. If `rates` was what the author meant, nothing will tell them.
