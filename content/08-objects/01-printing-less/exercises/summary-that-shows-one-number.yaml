kind: predict
title: More than it shows
task: What do the last two lines print?
code: |
  sum_up <- function(marks) {
    result <- list(mean = mean(marks), top = max(marks))
    class(result) <- "mark_summary"
    result
  }
  print.mark_summary <- function(x, ...) print(x$mean)

  spring <- sum_up(c(50, 60, 100))
  spring
  spring$top
wrong:
  - shows: |
      [1] 70
      NULL
    misconception: printed-is-all-there-is
    feedback: That needs `top` to have been removed. Showing a value takes nothing out of it.
  - shows: |
      $mean
      [1] 70

      $top
      [1] 100

      [1] 100
    misconception: printed-is-all-there-is
    feedback: That needs the console to display whatever the list contains. It calls `print()`, and this list has a class.
explanation: Nothing here calls `print.mark_summary()` by name. The console called `print()`, which chose it because of the class. The list itself still has both elements.
