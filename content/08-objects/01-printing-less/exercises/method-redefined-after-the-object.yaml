kind: predict
title: An old object and a new method
task: What does the last line print?
code: |
  label <- function(x) UseMethod("label")
  label.default <- function(x) "something"
  label.fruit <- function(x) "a fruit"

  snack <- structure(list(), class = c("pear", "fruit"))
  label.pear <- function(x) "a pear"
  label(snack)
wrong:
  - shows: '[1] "a fruit"'
    misconception: object-carries-its-methods
    feedback: That needs the method to be chosen when `snack` is made. All that `structure()` attached was two strings.
  - shows: '[1] "something"'
    misconception: object-carries-its-methods
    feedback: That needs `snack` to have missed its chance of a method of its own. The default is used only when no class has a method at the time of the call.
explanation: Dispatch happens at the call, and by then `label.pear` exists. This is why you can improve a `print` method without refitting the models that you have saved.
