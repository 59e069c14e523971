kind: predict
title: Two totals
task: What do the last two lines print?
code: |
  total <- 0
  till <- function() {
    total <- 100
    add <- function(price) {
      total <<- total + price
    }
    add(5)
    total
  }
  till()
  total
wrong:
  - shows: |
      [1] 100
      [1] 105
    misconception: superassignment-means-global
    feedback: That needs `<<-` to jump straight to the global environment. It works its way outwards, one environment at a time.
  - shows: |
      [1] 105
      [1] 105
    misconception: one-flat-environment
    feedback: That needs a single `total`. Line 3 makes a second one, in the frame of `till()`, and one assignment changes only one of them.
explanation: '`<<-` changed the nearest `total` outside `add()`, which belongs to `till()`. The global one was never touched.'
