kind: predict
title: A setter for a class
task: A replacement function can be a generic. What does the last line print?
code: |
  `owner<-` <- function(x, value) UseMethod("owner<-")
  `owner<-.car` <- function(x, value) {
    x$owner <- value
    x
  }
  sell <- function(car) owner(car) <- "Cy"

  mini <- structure(list(owner = "Ann"), class = "car")
  spare <- mini
  owner(mini) <- "Bo"
  sell(mini)
  c(mini$owner, spare$owner)
wrong:
  - shows: '[1] "Cy" "Cy"'
    misconception: a-class-makes-it-changeable
    feedback: That needs one car that its method changes in place. With or without a class, this is a list, and each assignment changes one variable.
  - shows: '[1] "Cy"  "Ann"'
    misconception: pass-by-reference
    feedback: That needs `sell()` to reach `mini`. Its line expands to an assignment to `car`, in its own frame.
explanation: Each replacement assigned to the variable named on its left, first the global `mini` and then the local `car`. The class chose the method and did nothing more.
