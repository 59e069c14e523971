kind: diagram
title: A method looks for a name
task: Dispatch has chosen `label.price()`. Point at the binding that line 4 will use for `currency`.
code: |
  currency <- "GBP"
  label <- function(x) UseMethod("label")
  label.price <- function(x) {
    paste(x$amount, currency)
  }
  receipt <- function(amount) {
    currency <- "EUR"
    item <- structure(list(amount = amount), class = "price")
    label(item)
  }
  receipt(12)
pause: { line: 4 }
ask: { lookup: currency }
misconception: object-carries-its-methods
feedback: The object was made in `receipt()`, but the method was not. Follow the parent link from the running frame.
explanation: '`label.price()` was defined at the top level, and encloses the global environment. An S3 object brings no environment with it, so anything that a method needs to know about it has to be stored in it.'
