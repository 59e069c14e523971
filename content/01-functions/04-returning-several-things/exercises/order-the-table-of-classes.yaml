kind: order
title: A row for each class
task: |
  Arrange `class_table(marks)`. `marks` is a named list of numeric vectors, one for each class. The
  result is a data frame with a row for each class and the columns `class` and `top`, its highest mark.
  Leave out the lines that you do not need.
defines: [class_table]
hints:
  - Make a list of one-row data frames first, and stack them last.
  - '`marks[class]` is still a list, and `rbind(rows)` sees only one argument.'
solution: |
  class_table <- function(marks) {
    rows <- lapply(names(marks), function(class) {
      top <- max(marks[[class]])
      data.frame(class = class, top = top)
    })
    do.call(rbind, rows)
  }
decoys:
  - top <- max(marks[class])
  - c(class = class, top = top)
  - rbind(rows)
also:
  - |
    class_table <- function(marks) {
      data.frame(class = names(marks), top = unname(sapply(marks, max)))
    }
checks:
  - run: class(class_table(list(red = c(4, 9), blue = 7)))
    value: '"data.frame"'
    cause: The result should be a data frame. Take each class's marks with `[[`, make a data frame of each row, and give the rows to `rbind()` as separate arguments.
    wrong: { replace: 'do.call(rbind, rows)', with: 'rbind(rows)' }
  - cases:
      - run: class_table(list(red = c(4, 9), blue = 7))
        value: data.frame(class = c("red", "blue"), top = c(9, 7))
      - run: class_table(list(a = 1, b = c(8, 2), c = c(3, 5)))
        value: data.frame(class = c("a", "b", "c"), top = c(1, 8, 5))
    cause: Each row should hold a class's name and its highest mark.
    wrong: { replace: 'max(marks[[class]])', with: 'max(unlist(marks))' }
explanation: With `c()` for the rows, `rbind()` would have built a matrix, and a matrix has one type, so every mark would have become a string.
