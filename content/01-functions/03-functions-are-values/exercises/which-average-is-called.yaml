kind: diagram
title: Which average?
task: |
  Each box holds names and their values, with one box for the console and one for the call of
  `report()`. Line 3 is about to call `average()`. Point at the name whose function it will call.
code: |
  average <- function(x) sum(x) / length(x)
  report <- function(x, average) {
    average(x)
  }
  report(c(1, 2, 9), function(x) max(x) / 2)
pause: { line: 3 }
ask: { call: average }
misconception: function-is-its-name
feedback: A function that was defined as `average` has no special claim on that name. R looks among the running call's own variables first.
explanation: Inside `report()`, `average` is the argument, so the call runs the function that was passed, and gives 4.5. That function has no other name.
