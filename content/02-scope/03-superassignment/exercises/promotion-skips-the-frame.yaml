kind: predict
title: Both arrows on one name
task: What do the last two lines print?
code: |
  level <- 1
  promote <- function() {
    level <- 10
    level <<- level + 1
    level
  }
  promote()
  level
wrong:
  - shows: |
      [1] 11
      [1] 1
    misconception: superassignment-starts-here
    feedback: That needs `<<-` to find the `level` made on line 3. Its search never looks in the frame where it runs.
  - shows: |
      [1] 11
      [1] 11
    misconception: one-flat-environment
    feedback: There are two variables called `level`, and line 4 assigns to only one of them.
explanation: Line 4 reads the local `level`, which is 10, and writes 11 to the global one. Line 5 reads the local one again, unchanged.
