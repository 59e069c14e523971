kind: diagram
title: Three units
task: Line 5 is about to read `unit`. Point at the binding that R will use.
code: |
  unit <- "m"
  report <- function(size) {
    unit <- "cm"
    label <- function(x) {
      paste(x, unit)
    }
    imperial <- function() {
      unit <- "in"
      label(size)
    }
    imperial()
  }
  report(12)
pause: { line: 5 }
ask: { lookup: unit }
misconception: lookup-in-caller
feedback: Follow the parent links from the running frame, not the call stack, and stop at the first `unit`.
explanation: '`label()` is written inside `report()`, so that frame is its parent and the result is `"12 cm"`. The frame of `imperial()` has the same parent, but neither can see into the other.'
