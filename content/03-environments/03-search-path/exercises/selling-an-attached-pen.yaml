kind: predict
title: Selling an attached pen
task: '`get("pens", "stock")` reads from the attached environment. What does the last line print?'
code: |
  stock <- list(pens = 10)
  attach(stock)
  pens <- pens - 1
  c(pens, get("pens", "stock"), stock$pens)
wrong:
  - shows: '[1] 9 9 9'
    misconception: pass-by-reference
    feedback: That needs `pens` to be another name for the element of the list. `attach()` was given the list's value, and made a new environment from it.
  - shows: '[1] 10 10 10'
    misconception: attached-comes-first
    feedback: That needs the attached `pens` to hide the one that line 3 creates. Which of the two environments is searched first?
explanation: Line 3 read the attached copy and created a global `pens`, which now masks it. There are three values with that name, and the list's has not changed.
