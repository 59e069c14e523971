kind: predict
title: Nothing to drop
task: What does the last line print?
code: |
  drop_nulls <- function(x) x[-which(sapply(x, is.null))]

  yesterday <- drop_nulls(list(72, NULL, 58))
  today <- drop_nulls(list(72, 64, 58))
  c(length(yesterday), length(today))
wrong:
  - shows: '[1] 2 3'
    misconception: minus-nothing-keeps-all
    feedback: That needs R to see the minus sign and leave out nothing. But `[` sees only the value of its subscript. What does `which()` give today?
  - shows: '[1] 0 0'
    misconception: list-closes-its-gaps
    feedback: That needs yesterday's list to have no `NULL` in it either. `c()` leaves a `NULL` out, but `list()` keeps it as an element.
explanation: Today `which()` found nothing and gave `integer(0)`. Minus that is `integer(0)` again, which selects no elements, so all three results were lost.
