kind: predict
title: Renaming two rows
task: What does the last line print?
code: |
  marks <- rbind(a = c(1, 2), b = c(3, 4), c = c(5, 6))
  rownames(marks[1:2, ]) <- c("x", "y")
  rownames(marks)
wrong:
  - shows: '[1] "x" "y" "c"'
    misconception: replacement-edits-in-place
    feedback: That needs `marks[1:2, ]` to be a window on to `marks`. It is a new, smaller matrix, with row names of its own.
  - shows: '[1] "x" "y"'
    misconception: element-assignment-creates
    feedback: That needs the assignment to start a new `marks` from those two rows. Assigning to a part keeps the rest.
explanation: R took the two rows out, renamed them and put them back. Putting rows back into a matrix copies their numbers and ignores their names, so nothing changed and nothing complained.
