kind: predict
title: The greater of the two
task: The charge is the weight plus any excess of bulk over weight. What does this print?
code: |
  charge <- function(weight, bulk) {
    weight + max(bulk - weight, 0)
  }
  outer(c(1, 5), c(2, 4), charge)
wrong:
  - shows: |2
           [,1] [,2]
      [1,]    2    4
      [2,]    5    5
    misconception: one-call-for-each-combination
    feedback: That needs a call of `charge()` for each cell. How many calls does `outer()` make, and what does `max()` see?
  - shows: |2
           [,1] [,2]
      [1,]    2    5
      [2,]    4    5
    misconception: one-call-for-each-combination
    feedback: These are the four separate charges, with a row for each bulk. But the first input goes down the rows, and `outer()` does not work them out separately.
explanation: In the single call, `max()` saw all four differences and returned the largest, 3. That was added to every weight. `pmax()` would have given the right table.
