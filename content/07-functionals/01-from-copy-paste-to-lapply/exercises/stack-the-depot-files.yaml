kind: order
title: One table from many files
task: |
  Arrange the lines to define `read_all(files)`. It reads one or more CSV files that have the same
  columns, and returns one data frame with all their rows, in order. An extra column, `file`, says
  where each row came from. Some lines are not needed.
files: [north.csv, south.csv, west.csv]
defines: [read_all]
hints:
  - Start with a helper that deals with one file. What must its last line be?
  - '`lapply()` gives a list of data frames. `rbind()` wants them as separate arguments.'
solution: |
  read_one <- function(file) {
    rows <- read.csv(file)
    rows$file <- file
    rows
  }
  read_all <- function(files) {
    pieces <- lapply(files, read_one)
    do.call(rbind, pieces)
  }
decoys:
  - rbind(pieces)
  - pieces <- lapply(files, read_one(file))
also:
  - |
    read_all <- function(files) {
      Reduce(rbind, Map(\(f) cbind(read.csv(f), file = f), files))
    }
checks:
  - run: read_all(c("west.csv", "north.csv"))$days
    value: c(6, 4, 2, 5, 3, 7)
    cause: The result must be one data frame with the rows of every file. The helper has to return its table, and `rbind()` needs the tables as separate arguments.
    wrong: { replace: 'do.call(rbind, pieces)', with: 'rbind(pieces)' }
  - run: read_all(c("south.csv", "west.csv"))$file
    value: rep(c("south.csv", "west.csv"), c(5, 2))
    cause: Each row must name its file in the column `file`. Add it after reading the table and before returning it.
    wrong: { replace: 'rows$file <- file', with: '' }
explanation: Once the pieces are stacked, nothing says which came from where, so each has to be labelled while the function still knows.
