kind: predict
title: Rounded, or only shown so?
task: What do the last two lines print?
code: |
  print.pounds <- function(x, ...) print(round(unclass(x)))

  fare <- structure(2.4, class = "pounds")
  fare
  fare * 10
wrong:
  - shows: |
      [1] 2
      [1] 20
    misconception: printed-is-all-there-is
    feedback: That needs `fare` to hold the 2 that it showed. The method rounded a copy, for display.
  - shows: |
      [1] 2.4
      [1] 24
    misconception: printed-is-all-there-is
    feedback: That needs the console to show the stored number. A number can have a class too, and then its method decides.
explanation: The value was 2.4 throughout. R does the same to every number that it prints, since it shows seven significant digits by default and keeps more.
