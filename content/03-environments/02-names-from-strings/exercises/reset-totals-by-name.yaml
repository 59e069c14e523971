kind: predict
title: Resetting the totals
task: What does the last line print?
code: |
  total_2024 <- 500
  reset_totals <- function() {
    for (year in 2023:2024) {
      assign(paste0("total_", year), 0)
    }
    total_2024
  }
  inside <- reset_totals()
  c(inside, total_2024)
wrong:
  - shows: '[1] 0 0'
    misconception: assign-means-global
    feedback: That needs `assign()` to reach the global environment. It does so at the console only because that is where it is called from.
  - shows: '[1] 500 500'
    misconception: loop-makes-scope
    feedback: That needs the new variables to vanish when the loop ends. A loop runs in the frame of the function around it.
explanation: '`assign()` made two local variables. The function saw its own `total_2024`, and the global one was never touched.'
