kind: write
title: Any summary of any column
task: |
  Write `summarise_files(files, column, f)`. For each CSV file, it applies `f` to the column whose name
  is the string `column`. `f` returns one number. The result is a numeric vector, with the file names
  as its names. No files give a numeric vector of length 0.

  For example, `summarise_files(c("north.csv", "west.csv"), "days", max)` is
  `c(north.csv = 7, west.csv = 6)`.
files: [north.csv, south.csv, west.csv]
defines: [summarise_files]
starter: |
  summarise_files <- function(files, column, f) {

  }
hints:
  - Do it for one file first. To pick a column whose name is in a variable, you need `[[`.
  - '`vapply()` over a character vector uses the strings as names.'
solution: |
  summarise_files <- function(files, column, f) {
    for_one <- function(file) f(read.csv(file)[[column]])
    vapply(files, for_one, numeric(1))
  }
also:
  - |
    summarise_files <- function(files, column, f) {
      out <- numeric()
      for (file in files) out[file] <- f(read.csv(file)[, column])
      out
    }
checks:
  - cases:
      - run: unname(summarise_files(c("west.csv", "north.csv"), "days", mean))
        value: c(5, 4.25)
      - run: unname(summarise_files(c("north.csv", "south.csv"), "order", length))
        value: c(4, 5)
      - run: unname(summarise_files("south.csv", "order", min))
        value: '201'
    cause: Each file must give one number, which is `f` of the named column. Take the column out as a vector, with `[[column]]`.
    wrong: { replace: '[[column]]', with: '$days' }
  - run: summarise_files(c("south.csv", "north.csv"), "days", sum)
    value: c(south.csv = 12, north.csv = 17)
    cause: The result must have the file names as its names.
    wrong: { replace: 'numeric(1))', with: 'numeric(1), USE.NAMES = FALSE)' }
  - run: unname(summarise_files(character(0), "days", max))
    value: numeric(0)
    cause: No files must give an empty numeric vector. `sapply()` gives a list here, `unlist()` gives `NULL`, and `1:length(files)` counts from 1 to 0.
    wrong: { replace: 'vapply(files, for_one, numeric(1))', with: 'sapply(files, for_one)' }
explanation: You have written a functional. It knows how to get at the data, and leaves the choice of statistic to its caller.
