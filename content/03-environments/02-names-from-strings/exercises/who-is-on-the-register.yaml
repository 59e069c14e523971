kind: predict
title: Who is on the register?
task: What does the last line print?
code: |
  last_year <- list2env(list(bo = 58), parent = baseenv())
  marks <- list2env(list(ann = 71), parent = last_year)
  has_mark <- function(name) exists(name, envir = marks)
  c(has_mark("ann"), has_mark("bo"), has_mark("max"))
wrong:
  - shows: '[1]  TRUE FALSE FALSE'
    misconception: search-stays-in-the-named-environment
    feedback: That is what `marks` itself holds. `exists()` answers a different question, which is whether code running there could find the name.
  - shows: '[1]  TRUE  TRUE FALSE'
    misconception: baseenv-is-empty
    feedback: That needs the search to find nothing beyond `last_year`. Its parent holds the whole base package.
explanation: Bo is found in the parent, and Max in the base environment, as the function `max()`.
