kind: repair
title: The column that keeps its name
task: |
  `rename_column(table, from, to)` should return the matrix `table` with the column called
  `from` renamed as `to`, and nothing else changed. There is always exactly one such column. At present it
  complains about dimensions. Mend it.
defines: [rename_column]
starter: |
  rename_column <- function(table, from, to) {
    k <- which(colnames(table) == from)
    colnames(table[, k]) <- to
    table
  }
hints:
  - This takes out one column and tries to rename that. What kind of object is a single column?
  - Take out all the column names, change one of them and put the names back.
solution: |
  rename_column <- function(table, from, to) {
    k <- which(colnames(table) == from)
    colnames(table)[k] <- to
    table
  }
also:
  - |
    rename_column <- function(table, from, to) {
      old <- colnames(table)
      `colnames<-`(table, ifelse(old == from, to, old))
    }
checks:
  - run: colnames(rename_column(cbind(id = 1:2, amt = c(5, 8)), "amt", "amount"))
    value: c("id", "amount")
    cause: That one column must get the new name. Subscript the names, and not the table. Then return the table.
    wrong: starter
  - run: rename_column(cbind(lo = 1:2, mid = 3:4, hi = 5:6), "lo", "low")
    value: cbind(low = 1:2, mid = 3:4, hi = 5:6)
    cause: The whole matrix must come back, with its numbers and its other names as they were.
    wrong: { replace: 'colnames(table)[k] <- to', with: 'colnames(table)[k] <- to; table <- table[1, , drop = FALSE]' }
  - run: colnames(rename_column(cbind(paid = 1, id = 2), "id", "key"))
    value: c("paid", "key")
    cause: Only the column whose whole name is `from` may be renamed. `sub()` and `grep()` match parts of other names too.
    wrong: { replace: 'colnames(table)[k] <- to', with: 'colnames(table) <- sub(from, to, colnames(table))' }
explanation: The error was lucky. Had you been renaming two columns at once, the piece would still have been a matrix, and the faulty line would have run without complaint and renamed nothing.
