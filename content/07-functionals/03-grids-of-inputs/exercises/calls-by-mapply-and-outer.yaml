kind: predict
title: How many calls?
task: What does the last line print?
code: |
  calls <- 0
  area <- function(width, height) {
    calls <<- calls + 1
    width * height
  }

  result <- mapply(area, 1:3, 4:6)
  by_mapply <- calls

  calls <- 0
  result <- outer(1:3, 4:6, area)
  c(by_mapply, calls)
wrong:
  - shows: '[1] 9 9'
    misconception: one-call-for-each-combination
    feedback: That needs each of them to be a pair of nested loops. Neither is, and they do different jobs.
  - shows: '[1] 3 9'
    misconception: one-call-for-each-combination
    feedback: '`outer()` does produce nine areas. But `*` works on whole vectors, and `outer()` counts on that.'
  - shows: '[1] 9 1'
    misconception: one-call-for-each-combination
    feedback: That needs `mapply()` to try each width with each height. It uses each width only once.
explanation: '`mapply()` made three calls, for 1 and 4, 2 and 5, and 3 and 6. `outer()` covered all nine combinations in one call, with two vectors of length nine.'
