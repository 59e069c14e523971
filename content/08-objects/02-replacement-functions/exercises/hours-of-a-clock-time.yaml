kind: write
title: The hours of a time
task: |
  Times of day are strings such as `"09:30"`, with two digits on each side. Write a pair of functions
  for a vector of them:

  - `hours(times)` returns the hours as numbers.
  - `hours(times) <- value` sets the hours and keeps the minutes. `value` is one whole number from 0 to
    23, or one for each time.

  Together they should make `hours(times)[2] <- 7` and `hours(times) <- hours(times) + 1` work.
defines: [hours, 'hours<-']
starter: |
  hours <- function(times) {

  }
hints:
  - '`substr(times, 1, 2)` gives the hours as text, and `sprintf("%02d", 7)` gives `"07"`.'
  - The second function is named `hours<-` and returns all the times. You need no code for `[2]`, because R builds that from your two functions.
solution: |
  hours <- function(times) as.numeric(substr(times, 1, 2))

  `hours<-` <- function(times, value) {
    paste0(sprintf("%02d", value), substring(times, 3))
  }
also:
  - |
    hours <- function(times) as.integer(sub(":.*", "", times))
    `hours<-` <- function(x, value) {
      substr(x, 1, 2) <- formatC(value, width = 2, flag = "0")
      x
    }
  - |
    hours <- function(times) sapply(times, \(time) as.numeric(substr(time, 1, 2)))
    `hours<-` <- function(x, value) {
      mapply(\(time, hour) sprintf("%02d%s", hour, substring(time, 3)), x, value)
    }
checks:
  - run: unname(hours(c("09:30", "17:05", "00:45")))
    value: c(9, 17, 0)
    cause: '`hours()` must return the first two digits of each time, as a number.'
    wrong: { replace: 'as.numeric(substr(times, 1, 2))', with: 'substr(times, 1, 2)' }
  - cases:
      - run: |
          times <- c("09:30", "17:05")
          hours(times) <- 12
          unname(times)
        value: c("12:30", "12:05")
      - run: |
          times <- c("10:15", "21:40")
          hours(times) <- hours(times) + 1
          unname(times)
        value: c("11:15", "22:40")
    cause: The replacement function must return all the times, each with its new hour and its old minutes.
    wrong: { replace: 'substring(times, 3)', with: '":00"' }
  - run: |
      times <- c("08:00", "13:20", "23:59")
      hours(times)[2] <- 7
      unname(times)
    value: c("08:00", "07:20", "23:59")
    cause: An hour below 10 must keep its leading zero.
    wrong: { replace: 'sprintf("%02d", value)', with: 'value' }
explanation: No number is stored anywhere in `times`, yet you can subscript the hours and assign to them. A getter and a setter that agree are all that R asks for.
