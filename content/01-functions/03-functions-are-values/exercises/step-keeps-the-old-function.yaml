kind: predict
title: Redefined afterwards
task: What do the last two lines print?
code: |
  tidy <- function(x) round(x)
  steps <- list(first = tidy)

  tidy <- function(x) floor(x)
  steps$first(2.7)
  is.function(steps["first"])
wrong:
  - shows: |
      [1] 2
      [1] FALSE
    misconception: function-is-its-name
    feedback: That needs the list to hold the name `tidy`. Think what would happen if `tidy` were a number that you changed after making the list.
  - shows: |
      [1] 3
      [1] TRUE
    misconception: single-bracket-extracts
    feedback: Single brackets do not open a list, even one with a single element. They select a part of it.
explanation: The list holds the function that was the value of `tidy` on line 2. Line 4 gives that name a new value and leaves the list alone. If you edit a function, rebuild any list that you put it in. As before, `steps["first"]` is a list and not the function in it.
