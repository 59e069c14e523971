kind: predict
title: Redefined afterwards
task: What does this print?
code: |
  tidy <- function(x) round(x)
  steps <- list(first = tidy)

  tidy <- function(x) floor(x)
  steps$first(2.7)
wrong:
  - shows: '[1] 2'
    misconception: function-is-its-name
    feedback: That needs the list to hold the name `tidy`. Think what would happen if `tidy` were a number that you changed after making the list.
  - shows: 'NULL'
    misconception: needs-return
    feedback: A body with no braces and no `return()` is still a last expression, and its value is returned.
explanation: The list holds the function that was the value of `tidy` on line 2. Line 4 gives that name a new value and leaves the list alone. If you edit a function, rebuild any list that you put it in.
